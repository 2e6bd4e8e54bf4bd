import * as root from 'mapwright';
import { type Converter, codec, createUnion, enumMap, invert, type Pair } from 'mapwright/strict';
import { expectType } from 'tsd';

type Card = { type: 'card'; last4: string; pin: string };
type Payment = Card | { type: 'cash' };
type Paid = { last4: string };
const none = () => ({ last4: '' });
const define = createUnion<Payment, Paid>();
const lenient = root.createUnion<Payment, Paid>();
declare const toPinned: Converter<Card, { last4: string; pin: string }>;

expectType<Converter<Payment, Paid>>(define('type', { card: (card) => ({ last4: card.last4 }), cash: none }));
// error: 'pin' would leak from the branch 'card'
define('type', { card: toPinned, cash: none });
// error: 'pin' would leak from the branch 'card'
define('type', { card: async ({ last4, pin }) => ({ last4, pin }), cash: none });
// error: 'type' would leak from the fallback
define('type', { card: none }, { fallback: (cash) => ({ ...cash, last4: '' }) });
// error: annotated as the target's type
define('type', { card: (card) => card }, { fallback: none });
define('type', { card: (card): Paid => card, cash: none });
define('type', { card: async (card): Promise<Paid> => card }, { fallback: (cash): Paid => ({ ...cash, last4: '' }) });
lenient('type', { card: toPinned, cash: none });
lenient('type', { card: (card) => card }, { fallback: (cash) => ({ ...cash, last4: '' }) });
// error: would leak from the branch 'card'
createUnion<Card, Set<Paid>>()('type', { card: (card) => new Set([toPinned(card)]) });
// error: 'all.pin' would leak
createUnion<Card, { all: Map<1, Paid> }>()('type', {
  card: (card) => ({ all: new Map([[1 as const, toPinned(card)]]) }),
});
createUnion<Payment, { how: 'a'; ids: number[] } | { how: 'b' }>()('type', {
  card: () => ({ how: 'a', ids: [1] }),
  cash: (_cash) => ({ how: 'b' }),
});

// error: no branch for the tag 'cash'
define('type', { card: (card) => ({ last4: card.last4 }) });
// error: no branch for the tags
lenient('type', {});

type Maybe = { type?: 'a'; n: number };
// error: the tag 'type' may be undefined: give a fallback
createUnion<Maybe, number>()('type', { a: (a) => a.n });
createUnion<Maybe, number>()('type', { a: (a) => a.n }, { fallback: () => 0 });
root.createUnion<Maybe, number>()('type', { a: (a) => a.n });

type Kinds = { kind: 'a'; n: number } | { kind: 'none'; n: number };
declare const same: Pair<{ n: number }, { n: number }>;
// error: no branch for the wire tag 'undefined': add a row with that tag
createUnion<Maybe, { kind: 'a'; n: number }>()(['type', 'kind'], [['a', 'a', same]]);
root.createUnion<Maybe, { kind: 'a'; n: number }>()(['type', 'kind'], [['a', 'a', same]]);
expectType<Pair<Maybe, Kinds>>(
  createUnion<Maybe, Kinds>()(
    ['type', 'kind'],
    [
      ['a', 'a', same],
      [undefined, 'none', same],
    ],
  ),
);

const both = createUnion<{ t: 1; n: number }, { k: 'a'; n: number }>();
const leaky = codec(
  (wire: { n: number }) => ({ n: wire.n, pin: 1 }),
  ({ n }: { n: number }) => ({ n }),
);
declare const leaksBack: { forward: typeof same.forward; reverse: (from: { n: number }) => { n: number; pin: 1 } };
declare const leaksOn: { reverse: typeof same.forward; forward: (from: { n: number }) => { n: number; pin: 1 } };
// error: 'pin' would leak from the pair for the tag '1'
both(['t', 'k'], [[1, 'a', leaksOn]]);
// error: 'pin' would leak from the reverse of the pair for the tag 'a'
both(['t', 'k'], [[1, 'a', leaksBack]]);
root.createUnion<{ t: 1; n: number }, { k: 'a'; n: number }>()(['t', 'k'], [[1, 'a', leaksBack]]);
both(
  ['t', 'k'],
  [
    [
      1,
      'a',
      codec(
        (wire: { n: number }): { n: number } => leaky(wire),
        ({ n }) => ({ n }),
      ),
    ],
  ],
);

// error: no entry for the wire members
enumMap<1 | 2 | 3, 'a'>()([[1, 'a']]);
// error: no entry for the wire member 'A'
enumMap<'A', 'a'>()({});

type Outcome<T> = { type: 'some'; value: T } | { type: 'none' };
export const unwrap = <T>() =>
  root.createUnion<Outcome<T>, T[]>()('type', { some: (some) => [some.value], none: () => [] });
export const unwrapStrictly = <T>() =>
  createUnion<Outcome<T>, T[]>()('type', { some: (some): T[] => [some.value], none: (): T[] => [] });
export const flip = <A, B>(pair: Pair<A, B>): Pair<B, A> => invert(pair);
expectType<Pair<number, string>>(
  invert(
    codec(
      (text: string) => +text,
      (n: number) => `${n}`,
    ),
  ),
);

declare const someBranches: { card?: () => Paid; cash: () => Paid };
// error: no branch for the tag 'card'
define('type', someBranches);
lenient('type', someBranches);
define('type', someBranches, { fallback: (rest) => ({ last4: rest.last4 }) });

// error: several keys would leak from the branch 'card': leave out '
define('type', { card: (card) => ({ ...card }), cash: none });
