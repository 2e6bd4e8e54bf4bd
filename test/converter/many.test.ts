import { createConverter, getAdditional, getPrimary, hasAdditional, Many } from 'mapwright';
import { describe, expect, it } from 'vitest';

const toOrder = createConverter()(({ copy, add }) => [
  copy('id'),
  add((from, ctx, to) => from.events.map((event) => ({ orderId: to.id, event, by: ctx.user }))),
]);
const ctx = { user: 'u' };
const imported = { orderId: 1, event: 'imported', by: 'u' };

describe('a converter with add', () => {
  it('returns an array of the primary and what was added', () => {
    const many = toOrder({ id: 1, events: ['imported'] }, ctx);
    expect(Array.isArray(many)).toBe(true);
    expect(many).toBeInstanceOf(Many);
    expect([...many]).toStrictEqual([{ id: 1 }, imported]);
    expect(many.primary).toBe(many[0]);
    expect(many.additional).toStrictEqual([imported]);
    expect(JSON.stringify(many)).toBe(JSON.stringify([{ id: 1 }, imported]));
  });

  it('returns a Many even when nothing is added, or the rule is in a branch not taken', () => {
    const skipped = createConverter()(({ copy, when, add }) => [
      copy('id'),
      when(() => false, [add(() => [{}])]),
    ]);
    for (const many of [toOrder({ id: 1, events: [] }, ctx), skipped({ id: 1 })]) {
      expect(many.primary).toStrictEqual({ id: 1 });
      expect(many.additional).toStrictEqual([]);
    }
  });

  it('joins several rules in order, without flattening their items', () => {
    const convert = createConverter()(({ add }) => [add(() => [1, [2]]), add(() => [3])]);
    expect(convert({}).additional).toStrictEqual([1, [2], 3]);
  });

  it('adds more objects than fit in an argument list', () => {
    const convert = createConverter()(({ add }) => [add(() => new Array(300_000).fill(0))]);
    expect(convert({}).length).toBe(300_001);
  });

  it('gives a Many through safe', () => {
    expect(toOrder.safe({ id: 1, events: ['imported'] }, ctx).value.additional).toStrictEqual([
      imported,
    ]);
  });

  it('is a field step once wrapped in getPrimary', () => {
    const convert = createConverter()(({ field }) => [
      field('order', 'order', (o, c) => getPrimary(toOrder(o, c))),
    ]);
    expect(convert({ order: { id: 1, events: ['imported'] } }, ctx)).toStrictEqual({
      order: { id: 1 },
    });
  });
});

describe('Many', () => {
  it('gives plain arrays from map and filter', () => {
    const many = new Many(1, 2, 3);
    expect(many.map((n) => n * 2)).toStrictEqual([2, 4, 6]);
    expect(many.filter((n) => n > 1)).toStrictEqual([2, 3]);
    expect(hasAdditional(many.map((n) => n))).toBe(false);
  });

  it('takes a lone number as its primary, not as a length', () => {
    expect([...new Many(3)]).toStrictEqual([3]);
  });
});

describe('getPrimary, getAdditional and hasAdditional', () => {
  const parts = (result) => [getPrimary(result), getAdditional(result), hasAdditional(result)];

  it('take a Many', () => {
    expect(parts(new Many('a', 'b'))).toStrictEqual(['a', ['b'], true]);
    expect(parts(new Many('a'))).toStrictEqual(['a', [], false]);
  });

  it.each([[{ id: 1 }], [[1, 2]], [{ primary: 1, additional: [2] }], [null]])(
    'take %j as a plain result',
    (result) => {
      expect(parts(result)).toStrictEqual([result, [], false]);
    },
  );

  it('rely on a registered symbol', () => {
    const many = new Many('a');
    const symbols = [many, Object.getPrototypeOf(many)].flatMap(Object.getOwnPropertySymbols);
    expect(symbols.filter((symbol) => Symbol.keyFor(symbol) !== undefined)).toHaveLength(1);
  });
});
