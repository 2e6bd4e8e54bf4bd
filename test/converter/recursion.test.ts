import { createAsyncConverter, createConverter, each, lazy, optional } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { pathsOf, rejectionOf, thrownBy, tick } from '../support/faults.js';

function chain(length) {
  let node = { id: 0 };
  for (let id = 1; id < length; id++) node = { id, next: node };
  return node;
}

function loop() {
  const node = { id: 1 };
  node.next = node;
  return node;
}

describe.each([
  ['synchronous', createConverter, (id) => id],
  ['async', createAsyncConverter, async (id) => id],
])('a recursive %s converter', (_, create, readId) => {
  const recursive = (options) => {
    const self = create()(
      ({ field }) => [
        field('id', 'id', readId),
        field('next', 'next', optional(lazy(() => self))),
        field('kids', 'kids', optional(each(lazy(() => self)))),
      ],
      options,
    );
    return self;
  };
  const toNode = recursive();
  const refusal = (convert, from) => rejectionOf((async () => convert(from))());

  it('converts a tree', async () => {
    const tree = { id: 1, kids: [{ id: 2, kids: [{ id: 3 }] }, { id: 4 }] };
    expect(await toNode({ ...tree, extra: true })).toStrictEqual(tree);
  });

  it('reports a cycle where it first closes', async () => {
    const toShop = create()(({ field }) => [
      field(
        'aisle',
        'aisle',
        lazy(() => toAisle),
      ),
    ]);
    const toAisle = create()(({ field }) => [
      field(
        'shelf',
        'shelf',
        lazy(() => toShelf),
      ),
    ]);
    const toShelf = create()(({ field }) => [
      field(
        'shop',
        'shop',
        lazy(() => toShop),
      ),
    ]);
    const shop = { aisle: { shelf: {} } };
    shop.aisle.shelf.shop = shop;
    for (const error of [await refusal(toShop, shop), (await toShop.safe(shop)).error]) {
      expect(error.message).toMatch(/cycle/i);
      expect(pathsOf(error)).toEqual([['aisle', 'shelf', 'shop']]);
    }
  });

  it('reports a cycle that does not pass through the root', async () => {
    expect(pathsOf(await refusal(toNode, { kids: [{}, loop()] }))).toEqual([['kids', 1, 'next']]);
  });

  it('reports each branch of a cycle once under safe', async () => {
    const node = loop();
    node.kids = [node, node];
    expect(pathsOf((await toNode.safe(node)).error)).toEqual([['next'], ['kids', 0], ['kids', 1]]);
  });

  it('drops the field that closes a cycle under ignore', async () => {
    expect(await recursive({ errorHandling: 'ignore' })(loop())).toStrictEqual({ id: 1 });
  });

  it('converts the same object under two keys', async () => {
    const address = { id: 2 };
    const from = { id: 1, next: address, kids: [address, address] };
    expect(await toNode(from)).toStrictEqual(from);
  });

  it('lets another converter meet the same object', async () => {
    const toId = create()(({ copy }) => [copy('id')]);
    const convert = create()(({ field }) => [
      field(
        'next',
        'next',
        lazy(() => toId),
      ),
    ]);
    expect(await convert(loop())).toStrictEqual({ next: { id: 1 } });
  });

  it('forgets a cycle once it is reported', async () => {
    const node = loop();
    await refusal(toNode, node);
    node.next = { id: 2 };
    expect(await toNode({ next: node })).toStrictEqual({ next: { id: 1, next: { id: 2 } } });
  });

  it('converts 512 levels', async () => {
    const from = chain(512);
    expect(JSON.stringify(await toNode(from))).toBe(JSON.stringify(from));
    expect((await toNode.safe(from)).ok).toBe(true);
  });

  it.each([520, 100_000])('refuses %i levels, stating the limit', async (length) => {
    for (const error of [
      await refusal(toNode, chain(length)),
      (await toNode.safe(chain(length))).error,
    ]) {
      expect(error.issues).toHaveLength(1);
      expect(error.issues[0].message).toContain('512');
      expect(error.issues[0].path.length).toBeGreaterThanOrEqual(512);
      expect(error.cause).not.toBeInstanceOf(RangeError);
    }
    expect(await toNode(chain(3))).toStrictEqual(chain(3));
  });

  it('counts depth, not breadth', async () => {
    const kids = Array.from({ length: 2000 }, (_item, id) => ({ id }));
    expect((await toNode({ kids })).kids).toHaveLength(2000);
  });
});

describe('overlapping async calls', () => {
  const toNode = createAsyncConverter()(({ field, copy, pre }) => [
    pre(tick),
    copy('id'),
    field('next', 'next', optional(lazy(() => toNode))),
  ]);

  it('on one object are no cycle', async () => {
    const from = chain(4);
    expect(await Promise.all([toNode(from), toNode(from), toNode(from.next)])).toStrictEqual([
      from,
      from,
      from.next,
    ]);
  });

  it('do not add up their depths', async () => {
    const results = await Promise.all([toNode.safe(chain(400)), toNode.safe(chain(400))]);
    expect(results.map((result) => result.ok)).toEqual([true, true]);
  });
});

describe('a cycle through a function of the user', () => {
  it('is found when the function calls a lazy step', () => {
    const next = lazy(() => toNode);
    const toNode = createConverter()(({ field }) => [field('next', 'next', (node) => next(node))]);
    expect(thrownBy(() => toNode(loop())).message).toMatch(/cycle/i);
  });

  it('is a ConverterError when the function calls the converter itself', () => {
    const toNode = createConverter()(({ field }) => [
      field('next', 'next', (node) => toNode(node)),
    ]);
    expect(thrownBy(() => toNode(loop())).issues[0].path[0]).toBe('next');
  });
});

describe('a cycle in data that no converter enters', () => {
  it('moves by reference', () => {
    const node = loop();
    const convert = createConverter()(({ copy, obj }) => [
      copy('next'),
      obj((from) => ({ same: from })),
    ]);
    expect(convert(node).next).toBe(node);
    expect(convert(node).same.next).toBe(node);
  });

  it('does not overflow the stack when two loops are merged', () => {
    const convert = createConverter()(({ obj }) => [
      obj(({ next }) => ({ next })),
      obj(() => ({ next: loop() })),
    ]);
    expect(convert.safe(loop()).error?.cause).not.toBeInstanceOf(RangeError);
  });
});
