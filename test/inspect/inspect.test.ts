import {
  codec,
  createAsyncConverter,
  createAsyncPair,
  createConverter,
  createPair,
  createUnion,
  each,
  enumMap,
  lazy,
  optional,
  record,
  withDefault,
} from 'mapwright';
import { checkRoundTrip, explain, unmapped } from 'mapwright/inspect';
import { describe, expect, it } from 'vitest';
import { withShape } from '../../src/core/shape.js';
import { formatDataPath } from '../../src/inspect/data-path.js';
import { listPaths } from '../../src/inspect/list-paths.js';

const make = (rules, options?) => createConverter()(rules, options);
const rows = (rules) =>
  rules.map(({ target, sources, kind, when }) => [target, sources.join(), kind, ...when].join('|'));
const line = make(({ copy, ignore }) => [copy('sku'), ignore('internal')]);
const tree = make(({ copy, field }) => [
  copy('id'),
  field('kids', 'children', each(lazy(() => tree))),
]);

describe('explain', () => {
  it('lists every kind of rule, as data that survives JSON', () => {
    const paid = () => true;
    const data = explain(
      make(
        ({ field, when, obj, add }) => [
          field('lines', 'items', optional(each(line))),
          field('state', 'code', enumMap()({ A: 'a' })),
          field('name', ['a', 'b'], (a) => a),
          when(paid, [field('at', 'paid_at')]),
          obj(() => ({})),
          add(() => []),
        ],
        { defaults: { meta: { v: 1 } } },
      ),
    );
    expect(rows(data.forward)).toEqual([
      'lines.*.sku|items.*.sku|copy',
      '|items.*.internal|ignore',
      'state|code|enum',
      'name|a,b|function',
      'at|paid_at|copy|paid',
      '||obj',
      '||add',
      'meta.v||default',
    ]);
    expect(JSON.parse(JSON.stringify(data))).toStrictEqual({ ...data, version: 1 });
  });

  it('ends on recursion, and refuses a lazy that never repeats', () => {
    expect(rows(explain(tree).forward)).toEqual(['id|id|copy', 'kids.*|children.*|recursion']);
    expect(explain(lazy(() => tree)).reverse).toBeUndefined();
    const endless = () => make(({ field }) => [field('a', 'a', lazy(endless))]);
    expect(() => explain(endless())).toThrow('nested more than 200');
  });

  it('gives both directions of a union', () => {
    const circle = createPair()(({ field }) => [field('radius', 'r')]);
    const { forward, reverse } = explain(createUnion()(['t', 'shape'], [[7, 'circle', circle]]));
    expect(rows(forward)).toEqual(['shape|t|tag', 'radius|r|copy|t = 7']);
    expect(rows(reverse)).toEqual(['t|shape|tag', 'r|radius|copy|shape = "circle"']);
  });

  it('traces a sequence back to its first input, through a merge', () => {
    const shaped = (kind, ...parts) => withShape(() => {}, { kind, parts });
    const first = shaped(
      'merge',
      line,
      make(({ field }) => [field('place', 'address')]),
    );
    const second = make(({ field }) => [field('city', 'place.city'), field('code', 'sku')]);
    expect(rows(explain(shaped('sequence', first, second)).forward)).toEqual([
      '|internal|ignore',
      'city|address.city|copy',
      'code|sku|copy',
    ]);
  });

  it('writes a table and a diagram in which keys stay text', () => {
    expect(explain(line, { format: 'text' })).toBe(
      'Target  Source    Rule\nsku     sku       copy\n-       internal  ignore',
    );
    const odd = make(({ copy }) => [copy('a"]\nend --> <b>%%')]);
    expect(explain(odd, { format: 'text' }).split('\n')).toHaveLength(2);
    expect(explain(odd, { format: 'mermaid' })).toMatch(
      /^flowchart LR(\n {2}n\d\["[\w #;]+"\]){2}\n {2}n0 --> n1$/,
    );
  });

  it('refuses what it cannot explain', () => {
    expect(() => explain(createConverter(() => {}))).toThrow('statement form');
    expect(() => explain(line, { format: 'svg' })).toThrow('expected one of');
  });

  it('gives paths with their optional hops', () => {
    const { sources, targets } = listPaths(
      make(({ field }) => [
        field('lines', 'items', optional(each(line))),
        field('plan', 'plan', withDefault('free')),
      ]),
    );
    const shown = (places) =>
      places.map((place) => [formatDataPath(place), place.findIndex((hop) => hop.optional)]);
    expect(shown(sources)).toEqual([
      ['items.*.sku', 1],
      ['plan', 1],
    ]);
    expect(shown(targets)).toEqual([
      ['lines.*.sku', 1],
      ['plan', -1],
    ]);
  });
});

describe('unmapped', () => {
  it('folds items, respects nested ignores, and counts a moved object as read', () => {
    const convert = make(({ field, copy }) => [
      field('a', 'list', each(line)),
      field('b', 'table', record(line)),
      copy('meta'),
      field('c', (from) => structuredClone(from.deep.x)),
    ]);
    const item = () => ({ sku: 1, internal: { a: 1 }, fresh: 1 });
    const sample = {
      list: [item(), item()],
      table: { p: item(), q: item() },
      meta: { k: 1 },
      deep: { x: { z: 1 }, y: 2 },
      '*': { a: 1 },
    };
    expect(unmapped(convert, sample)).toEqual(['["*"]', 'deep.y', 'list.*.fresh', 'table.*.fresh']);
  });

  it('works on frozen samples and instances, and changes nothing', () => {
    class Money {
      #cents = 5;
      currency = 'EUR';
      note = '';
      get cents() {
        return this.#cents;
      }
      label() {
        return this.currency;
      }
    }
    const build = () =>
      Object.freeze({ at: new Date(0), map: new Map([[1, 2]]), list: [2, 1], money: new Money() });
    const sample = build();
    let got = [];
    const rule = (from) => {
      got = [
        from.at.setTime(9),
        from.map.delete(1),
        from.list.sort().join(),
        from.money.cents,
        from.money.label(),
      ];
    };
    expect(
      unmapped(
        make(({ field }) => [field('x', rule)]),
        sample,
      ),
    ).toEqual(['money.note']);
    expect(got).toEqual([9, true, '1,2', 5, 'EUR']);
    expect(sample).toEqual(build());
  });

  it('ends on cycles', () => {
    const node = make(
      ({ field }) => [
        field(
          'next',
          'next',
          lazy(() => node),
        ),
      ],
      { preserveReferences: true },
    );
    const ring = { extra: 1 };
    ring.next = ring;
    expect(unmapped(node, ring)).toEqual(['extra']);
  });

  it('awaits async converters and the statement form, with a context', async () => {
    const pick = async (from, ctx) => from[ctx.key];
    for (const convert of [
      createAsyncConverter()(({ field }) => [field('x', pick)]),
      createConverter((field) => field('x', pick)),
    ]) {
      expect(await unmapped(convert, { a: 1, b: 2 }, { key: 'a' })).toEqual(['b']);
    }
  });

  it('does not take a validator for a rule', () => {
    const validate = (value) => ({ value: { ...value } });
    const checked = withShape((value) => line(validate(value).value), {
      kind: 'validated',
      step: line,
      input: { '~standard': { validate } },
    });
    expect(unmapped(checked, { sku: 1, internal: 2, fresh: 3 })).toEqual(['fresh']);
  });
});

describe('checkRoundTrip', () => {
  it('compares deeply', () => {
    const build = (n) => ({
      nan: Number.NaN,
      at: new Date(n),
      map: new Map([['k', { n }]]),
      set: new Set([{ n }]),
      bytes: Uint8Array.of(n),
      url: new URL(`a:${n}`),
    });
    const to = (n) => codec(() => n, build);
    expect(checkRoundTrip(to(1), [build(1)])).toEqual([]);
    expect(checkRoundTrip(to(2), [build(1)]).map(({ path }) => path.join('.'))).toEqual([
      'at',
      'map.k.n',
      'set',
      'bytes',
      'url',
    ]);
  });

  it('ends on cycles', () => {
    const ring = { set: new Set() };
    ring.set.add(ring);
    expect(
      checkRoundTrip(
        codec(structuredClone, (value) => value),
        [ring],
      ),
    ).toEqual([]);
  });

  it('goes on after a sample that throws', async () => {
    for (const create of [createPair, createAsyncPair]) {
      const pair = create()(({ field }) => [field('city', 'address.city')]);
      expect(await checkRoundTrip(pair, [{}, { address: { city: 'x', zip: 1 } }])).toMatchObject([
        { sample: 0, kind: 'threw', direction: 'forward', path: ['address', 'city'] },
        { sample: 1, kind: 'lost', path: ['address', 'zip'], before: 1 },
      ]);
    }
  });

  it('refuses a converter that goes one way', () => {
    expect(() => checkRoundTrip(line, [])).toThrow('expected a pair');
  });
});
