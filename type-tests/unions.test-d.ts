import { type Converter, createConverter, createPair, createUnion, enumMap, type Pair } from 'mapwright';
import { expectType } from 'tsd';

type Card = { type: 'card'; last4: string };
type Payment = Card | { type: 'cash'; change: number };
type Paid = { how: 'card'; digits: string } | { how: 'cash' };
declare const payment: Payment;

const toCard = createConverter<Card, { how: 'card'; digits: string }>()(({ field }) => [
  field('how', 'type'),
  field('digits', 'last4'),
]);
const toPaid = createUnion<Payment, Paid>()('type', {
  card: toCard,
  cash: (cash) => {
    expectType<number>(cash.change);
    return { how: 'cash' };
  },
});
expectType<Converter<Payment, Paid>>(toPaid);
expectType<string | Promise<string>>(
  createUnion<Payment, string>()('type', { card: async (card) => card.last4, cash: () => '' })(payment),
);
createUnion<{ v: 1; a: string } | { v: 2; b: string }, string>()('v', { 1: (one) => one.a, 2: (two) => two.b });

// error: no branch for the tag 'cash'
createUnion<Payment, Paid>()('type', { card: toCard });
// error: the source has no tag 'coin'
createUnion<Payment, unknown>()('type', { card: toCard, cash: () => 1, coin: () => 2 });

type Wire = { t: 7; r: number } | { t: 8; s: number };
type Shape = { shape: 'circle'; radius: number } | { shape: 'square'; side: number };
const circle = createPair<{ r: number }, { radius: number }>()(({ field }) => [field('radius', 'r')]);
const square = createPair<{ s: number }, { side: number }>()(({ field }) => [field('side', 's')]);
const shapes = createUnion<Wire, Shape>();

expectType<Pair<Wire, Shape>>(
  shapes(
    ['t', 'shape'],
    [
      [7, 'circle', circle],
      [8, 'square', square],
    ],
  ),
);
const onlyCircle = [[7, 'circle', circle]] as const;
// error: no branch for the wire tag '8'
shapes(['t', 'shape'], onlyCircle);
const swapped = [
  [7, 'circle', square],
  [8, 'square', square],
] as const;
// error: the pair for the tag '7' does not fit its members
shapes(['t', 'shape'], swapped);
const oneWay = [
  [7, 'circle', circle.forward],
  [8, 'square', square],
] as const;
// error: the branch for the tag '7' goes one way only
shapes(['t', 'shape'], oneWay);

type Status = 'active' | 'blocked';
enum Code {
  Active = 'A',
  Blocked = 'B',
}
enum Level {
  Low = 1,
  High = 2,
}
expectType<Pair<'A' | 'B', Status>>(enumMap<'A' | 'B', Status>()({ A: 'active', B: 'blocked' }));
enumMap<Code, Status>()({ [Code.Active]: 'active', [Code.Blocked]: 'blocked' });
enumMap<Level, Status>()([
  [Level.Low, 'active'],
  [Level.High, 'blocked'],
]);
enumMap<boolean, 'length' | 'map'>()([
  [true, 'length'],
  [false, 'map'],
]);
// error: no entry for the wire member 'C'
enumMap<'A' | 'B' | 'C', Status>()({ A: 'active', B: 'blocked' });
// error: no entry for the domain member 'gone'
enumMap<'A' | 'B', Status | 'gone'>()({ A: 'active', B: 'blocked' });
// error: more than one entry for the domain member 'active'
enumMap<'A' | 'B', 'active'>()({ A: 'active', B: 'active' });
// error: the wire member 1 is not text
enumMap<1, 'active'>()({ 1: 'active' });
// error: Type '"gone"' is not assignable
enumMap<'A' | 'B', Status>()({ A: 'active', B: 'gone' });
// error: Type '"gone"' is not assignable
enumMap<1, Status>()([[1, 'gone']]);
