import {
  assignPatch,
  changeKeys,
  createConverter,
  getters,
  merge,
  omit,
  patchOf,
  pick,
  pipe,
  properties,
  record,
} from 'mapwright';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, it } from 'vitest';
import { thrownBy } from '../../support/faults.js';

// Neither ORM connects before its first query, so no driver is needed.
const sequelize = new Sequelize('shop', 'app', 'secret', {
  dialect: 'postgres',
  dialectModule: {},
});
const columns = { name: DataTypes.STRING, hash: DataTypes.STRING, geo: DataTypes.JSON };
const Row = sequelize.define('Row', columns, { timestamps: false });

const fields = { name: String, hash: String, geo: { lat: Number, lon: Number } };
const Doc = new mongoose.Mongoose().model('Doc', new mongoose.Schema(fields));

const stored = () => ({ name: 'Ada', hash: 'h', geo: { lat: 1, lon: 2 } });

describe.each([
  {
    orm: 'Sequelize',
    load: () => Row.build({ id: 7, ...stored() }, { isNewRecord: false, raw: true }),
    listChanged: (row) => row.changed() || [],
    changed: ['geo'],
    internal: 'dataValues',
  },
  {
    orm: 'Mongoose',
    load: () => Doc.hydrate({ _id: '0123456789abcdef01234567', ...stored() }),
    listChanged: (doc) => doc.directModifiedPaths(),
    changed: ['geo.lat'],
    internal: 'db',
  },
])('a row of $orm', ({ load, listChanged, changed, internal }) => {
  it('gives its columns to properties and pick, and nothing else', () => {
    const row = load();
    const data = pipe(row, properties(), omit('hash'));
    expect(Object.keys(data).sort()).toEqual(['geo', 'id', 'name']);
    expect(JSON.parse(JSON.stringify(data))).toEqual({
      id: row.id,
      name: 'Ada',
      geo: stored().geo,
    });
    expect(Object.keys(getters([])(row)).sort()).toEqual(['geo', 'hash', 'id', 'name']);
    expect(pick('name')(row)).toStrictEqual({ name: 'Ada' });
  });

  it.each([
    ['omit', omit('hash')],
    ['changeKeys', changeKeys('snake')],
    ['changeKeys, in a list', (row) => changeKeys('snake')([row])],
    ['merge', merge((row) => row)],
    ['record', record(String)],
  ])('is refused by %s, with advice that works', (_name, transform) => {
    const { message } = thrownBy(() => transform(load()));
    expect(message).toContain('toJSON()');
    expect(message).not.toContain('properties');
    expect(() => transform(load().toJSON())).not.toThrow();
  });

  it('sees only the columns that a patch changed', () => {
    const row = assignPatch(load(), { name: 'Ada', geo: { lat: 5 } });
    expect(listChanged(row)).toEqual(changed);
    expect(row.toJSON().geo).toEqual({ lat: 5, lon: 2 });
  });

  it('keeps its own state from a patch', () => {
    expect(() => assignPatch(load(), { [internal]: { name: 'x' } })).toThrow('is no column');
    expect(() => assignPatch(load(), { save: 1 })).toThrow('is a method');
  });

  it('removes nothing through patchOf for a column that is unset', () => {
    const convert = patchOf(createConverter()(({ copy }) => [copy('name', 'hash')]));
    expect(convert(assignPatch(load(), { hash: undefined }))).toStrictEqual({ name: 'Ada' });
  });
});
