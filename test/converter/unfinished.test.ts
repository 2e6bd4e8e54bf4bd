// Under preserveReferences, a cycle leads back to a target that is not filled yet.
import {
  codec,
  createAsyncConverter,
  createConverter,
  createUnion,
  each,
  lazy,
  merge,
  optional,
} from 'mapwright';
import { describe, expect, it } from 'vitest';
import { fail, pathsOf, rejectionOf, thrownBy } from '../support/faults.js';

function createCycle() {
  const first = { id: 1 };
  first.boss = { id: 2, boss: first };
  return first;
}

class Person {}

describe.each([
  ['a plain target', createConverter, {}],
  ['an async converter', createAsyncConverter, {}],
  ['into', createConverter, { into: () => new Person() }],
])('a default for a key that leads back, with %s', (_name, create, options) => {
  const define = (boss) => {
    const toPerson = create()(
      ({ copy, field }) => [field('boss', 'boss', optional(lazy(() => toPerson))), copy('id')],
      { ...options, preserveReferences: true, defaults: { boss } },
    );
    return toPerson;
  };

  it('keeps the reference, and invents nothing', async () => {
    const person = await define({ id: 0 })(createCycle());
    expect([person.id, person.boss.id]).toEqual([1, 2]);
    expect(person.boss.boss).toBe(person);
  });

  it('is an error if the finished ancestor lacks the key', async () => {
    const toPerson = define({ title: 'none' });
    expect((await rejectionOf((async () => toPerson(createCycle()))())).message).toContain('cycle');
    expect((await toPerson.safe(createCycle())).error.type).toBe('INVALID_SOURCE');
  });
});

describe('a step that would copy an unfinished target', () => {
  const options = { preserveReferences: true };
  const withBoss = (toBoss) =>
    createConverter()(
      ({ copy, field }) => [field('boss', 'boss', optional(lazy(toBoss))), copy('id')],
      options,
    );

  it('is refused, in merge', () => {
    const toFull = merge(
      withBoss(() => toFull),
      () => ({ isFull: true }),
    );
    expect(pathsOf(thrownBy(() => toFull(createCycle())))).toEqual([['boss', 'boss']]);
    const tree = { id: 1, boss: { id: 2 } };
    expect(toFull(tree)).toEqual({ id: 1, isFull: true, boss: { id: 2, isFull: true } });
  });

  it('is refused, in obj', () => {
    const toBrief = withBoss(() => toFull);
    const toFull = createConverter()(({ obj }) => [obj(toBrief)]);
    expect(thrownBy(() => toBrief(createCycle())).message).toMatch(
      /^boss\.boss: found a cycle: obj/,
    );
  });

  it('is refused, in a union that adds its tag to a copy', () => {
    const toMember = withBoss(() => toAny);
    const toAny = createUnion()(
      ['type', 'kind'],
      [[undefined, 'person', codec(optional(toMember), Object)]],
    );
    expect(thrownBy(() => toAny(createCycle())).message).toMatch(
      /^boss\.boss: found a cycle: a union/,
    );
  });

  it('does not take an obj that returns its own target for one', () => {
    const convert = createConverter()(
      ({ obj }) => [obj((_from, _ctx, to) => Object.assign(to, { a: 1 }))],
      options,
    );
    expect(convert({})).toEqual({ a: 1 });
  });

  it('does not take a target that has failed for one', () => {
    const failing = createConverter()(({ field }) => [field('id', fail)]);
    const convert = createConverter()(
      ({ field }) => [field('all', 'all', each(merge(failing)))],
      options,
    );
    const shared = {};
    expect(pathsOf(convert.safe({ all: [shared, shared] }).error)).toEqual([['all', 0, 'id']]);
  });
});
