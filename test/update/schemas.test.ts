// What a schema does to a document, besides passing or refusing it.

import { createAsyncPair, createPair, createUnion, each, updateOf } from 'mapwright';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';
import { listWirePaths } from './support.js';

const copying = (key, step?) => createPair()(({ copy }) => [step ? copy(key, step) : copy(key)]);

describe('a copied union', () => {
  const card = z.object({ type: z.literal('card'), pan: z.string() });
  const bank = z.object({ type: z.literal('bank'), iban: z.string() });
  const pay = z.discriminatedUnion('type', [card, bank]);
  const input = z.object({ pay });
  const stored = { type: 'card', pan: '4242', legacy: 1 };
  const toBank = { type: 'bank', iban: 'N' };

  test.each([
    ['Zod', input],
    [
      'Valibot',
      v.object({
        pay: v.variant('type', [
          v.object({ type: v.literal('card'), pan: v.string() }),
          v.object({ type: v.literal('bank'), iban: v.string() }),
        ]),
      }),
    ],
  ])('loses the keys that %s strips once the tag has changed', (_name, input) => {
    const update = updateOf(copying('pay'), { input });
    expect(update({ pay: stored }, { pay: toBank })).toStrictEqual({
      pay: { ...toBank, legacy: 1 },
    });
    expect(update({ pay: stored }, { pay: { pan: '1' } })).toStrictEqual({
      pay: { ...stored, pan: '1' },
    });
  });

  test('does so in a matched item that has moved, and for an async pair', async () => {
    const pair = createAsyncPair()(({ copy }) => [copy('list')]);
    const list = z.array(z.object({ n: z.number(), pay }));
    const update = updateOf(pair, { input: z.object({ list }), match: { list: 'n' } });
    const row = {
      list: [
        { n: 1, pay: toBank },
        { n: 2, pay: stored },
      ],
    };
    expect(await update(row, { list: [{ n: 2, pay: toBank }] })).toStrictEqual({
      list: [{ n: 2, pay: { ...toBank, legacy: 1 } }],
    });
  });

  test('lets a body mend a stored value that the schema refuses', () => {
    const update = updateOf(copying('pay'), { input });
    expect(update({ pay: { ...stored, pan: 7 } }, { pay: { pan: '7' } })).toStrictEqual({
      pay: { ...stored, pan: '7' },
    });
  });
});

test('a tag that the schema coerces is the same tag', () => {
  const point = createPair()(({ copy }) => [copy('x', 'y')]);
  const shape = createUnion()(['type', 'kind'], [[1, 'point', point]]);
  const fields = { type: z.coerce.number(), x: z.number(), y: z.number().optional() };
  const update = updateOf(copying('at', shape), { input: z.object({ at: z.object(fields) }) });
  expect(update({ at: { kind: 'point', x: 1, y: 2 } }, { at: { type: '1', x: 5 } })).toStrictEqual({
    at: { kind: 'point', x: 5, y: 2 },
  });
});

test('a key that the schema respells is refused, and one that it strips is ignored', () => {
  const headers = z.record(z.string().toLowerCase(), z.string());
  const update = updateOf(copying('headers'), { input: z.object({ headers }) });
  const row = { headers: { accept: 'a' } };
  expect(listWirePaths(update.safe(row, { headers: { Accept: 'b' } }))).toEqual(['headers.Accept']);
  expect(update(row, { Headers: {} })).toStrictEqual({});
});

test("a repeated list is no change, whatever the defaults of the schema's items", () => {
  const line = createPair()(({ copy, reverse }) => [copy('sku', 'note'), reverse.copy('id')]);
  const lines = z.array(z.object({ sku: z.string(), note: z.string().default('') }));
  const update = updateOf(copying('lines', each(line)), { input: z.object({ lines }) });
  expect(update({ lines: [{ id: 1, sku: 'a' }] }, { lines: [{ sku: 'a' }] })).toStrictEqual({});
});

test('the source of an error is the body, and never the stored value', () => {
  const body = { name: 1 };
  const update = updateOf(copying('name'), { input: z.object({ name: z.string() }) });
  expect(update.safe({ name: 'a', hash: 'secret' }, body).error.source).toBe(body);
});

test('a key that a transform drops is removed, and its siblings stay', () => {
  const alarm = z
    .object({ on: z.boolean(), at: z.string().optional(), lang: z.string().default('en') })
    .transform(({ at, ...rest }) => (rest.on ? { at, ...rest } : rest));
  const update = updateOf(copying('alarm'), { input: z.object({ alarm }) });
  expect(
    update({ alarm: { on: true, at: '9', lang: 'nb' } }, { alarm: { on: false } }),
  ).toStrictEqual({
    alarm: { on: false, lang: 'nb' },
  });
});
