import { assignPatch } from 'mapwright';
import mongoose from 'mongoose';
import { DataTypes, Sequelize } from 'sequelize';
import { describe, expect, it } from 'vitest';
import { pathsOf, thrownBy } from '../support/faults.js';

const ONE = '0123456789abcdef01234561';
const TWO = '0123456789abcdef01234562';
const stored = (id) => ({ name: 'Ada', team: { ...id, name: 'Core' } });

// Neither ORM connects before its first query, so no driver is needed.
const sequelize = new Sequelize({ dialect: 'postgres', dialectModule: {} });
const UserRow = sequelize.define('User', { name: DataTypes.STRING });
UserRow.belongsTo(sequelize.define('Team', { name: DataTypes.STRING }), { as: 'team' });
const loadRow = () => UserRow.build(stored({ id: 1 }), { include: 'team', isNewRecord: false });

const odm = new mongoose.Mongoose();
const TeamDoc = odm.model('Team', new mongoose.Schema({ name: String }));
const UserDoc = odm.model(
  'User',
  new mongoose.Schema({
    name: String,
    team: { type: mongoose.Schema.Types.ObjectId, ref: 'Team' },
    badge: { id: String },
    tag: new mongoose.Schema({ id: String }, { _id: false }),
  }),
);
const loadDoc = () =>
  new UserDoc({ name: 'Ada', team: TeamDoc.hydrate({ _id: ONE, name: 'Core' }) });

/** Makes an object with the marks that MikroORM 6 gives to a class that it discovers. */
function mikro(fields, meta = {}) {
  class Entity {
    toJSON() {}
  }
  Object.defineProperties(Entity.prototype, {
    __meta: { value: meta, configurable: true },
    __platform: { value: {}, configurable: true },
    __helper: {
      get() {
        return Object.defineProperty(this, '__helper', { value: new (class {})() }).__helper;
      },
    },
  });
  return Object.assign(new Entity(), fields);
}
const loadEntity = () => mikro({ name: 'Ada', team: mikro({ id: 1, name: 'Core' }) });

describe.each([
  ['Sequelize', loadRow, 'id', [1, '1'], 2],
  ['Mongoose', loadDoc, 'id', [ONE], TWO],
  ['Mongoose', loadDoc, '_id', [ONE, new mongoose.Types.ObjectId(ONE)], TWO],
  ['MikroORM', loadEntity, 'id', [1, 1n], 2],
])('a related row of %s', (_orm, load, key, sameIds, otherId) => {
  it.each([otherId, null, undefined, { toString: 1 }])(`refuses the ${key} %o`, (id) => {
    const user = load();
    const patch = { user: { name: 'Bo', team: { name: 'Edge', [key]: id } } };
    const error = thrownBy(() => assignPatch({ user }, patch));
    expect(pathsOf(error)).toEqual([['user', 'team', key]]);
    expect(error.message).toContain('give the other row itself');
    expect([user.name, user.team.name]).toEqual(['Ada', 'Core']);
  });

  it.each(sameIds)(`takes its own ${key} as no change`, (id) => {
    const user = load();
    const before = user.team[key];
    assignPatch(user, { team: { [key]: id, name: 'Edge' } });
    expect(user.team.name).toBe('Edge');
    expect(user.team[key]).toBe(before);
  });

  it('is patched by a DTO that has a field of its own', () => {
    class TeamDto {
      name = 'Edge';
      reason = 'merger';
    }
    const user = load();
    const { team } = user;
    expect(assignPatch(user, { team: new TeamDto() }).team).toBe(team);
    expect(team.name).toBe('Edge');
  });
});

it('changes the id of the entity itself', () => {
  expect(assignPatch(loadEntity().team, { id: 2 }).id).toBe(2);
});

it('refuses an id for a Mongoose relation that is not populated', () => {
  const user = UserDoc.hydrate({ team: ONE });
  const error = thrownBy(() => assignPatch(user, { team: { id: TWO } }));
  expect(pathsOf(error)).toEqual([['team', 'id']]);
  expect(`${assignPatch(user, { team: { _id: ONE } }).team}`).toBe(ONE);
});

it('changes the id of an embedded object', () => {
  class Badge {
    id = 'a';
  }
  const holders = [
    UserDoc.hydrate({ badge: { id: 'a' }, tag: { id: 'a' } }),
    mikro({ badge: new Badge(), tag: mikro({ id: 'a' }, { embeddable: true }) }),
  ];
  for (const holder of holders) {
    const { badge, tag } = assignPatch(holder, { badge: { id: 'b' }, tag: { id: 'b' } });
    expect([badge.id, tag.id]).toEqual(['b', 'b']);
  }
});

describe("MikroORM's own state", () => {
  it.each(['__helper', '__meta', '__platform'])('is kept from a patch that names %s', (key) => {
    const user = loadEntity();
    const patch = { name: 'Bo', team: { [key]: { __initialized: false } } };
    expect(() => assignPatch(user, patch)).toThrow(`team.${key}: belongs to the ORM`);
    expect(user.team.__helper).toEqual({});
    expect(() => assignPatch(user, patch)).toThrow(`team.${key}: belongs to the ORM`);
    expect(user.name).toBe('Ada');
  });

  it('includes the entity inside a Ref', () => {
    const entity = mikro({ id: 1 });
    const user = mikro({ team: mikro({ entity, $: entity, unwrap: () => entity }) });
    expect(() => assignPatch(user, { team: { entity: 2 } })).toThrow('belongs to the ORM');
    expect(() => assignPatch(user, { team: { name: 'Z' } })).toThrow('belongs to the ORM');
  });

  it('includes the fields of a Collection', () => {
    class Collection {
      initialized = true;
      get $() {
        return this;
      }
      getItems() {}
    }
    const team = mikro({ users: new Collection() });
    expect(() => assignPatch(team, { users: { initialized: false } })).toThrow(
      'belongs to the ORM',
    );
  });

  it('does not include a column with such a name', () => {
    expect(assignPatch(mikro({ __v: 1 }), { __v: 2 }).__v).toBe(2);
  });
});
