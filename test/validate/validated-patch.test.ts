import { applyPatch, createConverter, createUnion, patchOf, validated } from 'mapwright';
import { expect, test } from 'vitest';
import { z } from 'zod';

test('a whole value still replaces the old one after an output validator has copied it', () => {
  const toPay = createUnion()('t', {
    c: (pay) => ({ kind: 'card', last4: pay.n }),
    b: (pay) => ({ kind: 'bank', iban: pay.n }),
  });
  const toOrder = createConverter()(({ field }) => [
    field('bill.pay', 'pay', toPay),
    field('bill.to', 'to'),
  ]);
  const pay = z.union([
    z.object({ kind: z.literal('card'), last4: z.string() }),
    z.object({ kind: z.literal('bank'), iban: z.string() }),
  ]);
  const toPatch = validated(patchOf(toOrder), { output: z.object({ bill: z.object({ pay }) }) });

  const stored = toOrder({ pay: { t: 'c', n: '4242' }, to: 'Oslo' });
  expect(applyPatch(stored, toPatch({ pay: { t: 'b', n: 'NO1' } }))).toEqual({
    bill: { pay: { kind: 'bank', iban: 'NO1' }, to: 'Oslo' },
  });
});
