import { type Converter, createPair, createUnion, enumMap } from 'mapwright';

type Event = { type: 'a'; a: string } | { type: 'b'; size: number } | { size: number };

export const toText: Converter<Event, string> = createUnion<Event, string>()(
  'type',
  { a: (event) => event.a },
  { fallback: (other) => other.size.toFixed() },
);

createUnion<Event, { kind: 'text' | 'none' }>()(
  'type',
  { a: () => ({ kind: 'text' }) },
  { fallback: () => ({ kind: 'none' }) },
);

const size = createPair<{ size: number }, { n: number }>()(({ field }) => [field('n', 'size')]);
const define = createUnion<Exclude<Event, { type: 'a' }>, { kind: 'b'; n: number } | { kind: 'bare'; n: number }>();
define(['type', 'kind'], [
  ['b', 'b', size],
  [undefined, 'bare', size],
]);

const defineEnum = enumMap<'a' | 'b' | (string & {}), 'x' | 'y'>();
export const toX: Converter<string, 'x' | 'y'> = defineEnum({ a: 'x', b: 'x' }, { fallback: 'y' });
defineEnum({ a: 'x', b: 'x' }, { fallback: (member) => (member.startsWith('a') ? 'x' : 'y') });

// error: no entry for the wire member 'b'
defineEnum({ a: 'x' }, { fallback: 'y' });

// A key that an editor does not offer may still be the tag.
createUnion<Event, number>()('a', { one: () => 1 }, { fallback: () => 0 });
// error: is not assignable to parameter of type '"type"'
createUnion<Event, number>()('kind', { a: () => 1 }, { fallback: () => 0 });
export const byAnyKey = <Key extends 'a' | 'size'>(key: Key) =>
  createUnion<Event, number>()(key, {}, { fallback: () => 0 });
export const withBranches = <Given extends { a: () => number }>(branches: Given) =>
  createUnion<Event, number>()('type', branches, { fallback: () => 0 });
