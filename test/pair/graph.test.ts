import {
  createAsyncPair,
  createConverter,
  createPair,
  createUnion,
  each,
  lazy,
  optional,
  patchOf,
} from 'mapwright';
import { describe, expect, it, vi } from 'vitest';
import { fail, thrownBy } from '../support/faults.js';

const keep = { preserveReferences: true };
const both = { forward: keep, reverse: keep };
const ring = () => {
  const first = { n: 1 };
  first.link = { n: 2, link: first };
  return first;
};

describe('preserveReferences', () => {
  const shared = { n: 1 };
  const inner = createConverter()(({ field }) => [field('id', 'n')]);
  const rules = ({ field }) => [field('a', 'a', inner), field('list', 'list', each(inner))];

  it('gives one target for one source, in nested converters too, within one call', () => {
    const convert = createConverter()(rules, keep);
    const source = { a: shared, list: [shared, { n: 1 }] };
    for (const { a, list } of [
      convert(source),
      convert.safe(source).value,
      patchOf(convert)(source),
    ]) {
      expect(list).toEqual([{ id: 1 }, { id: 1 }]);
      expect(list[1]).not.toBe(a);
    }
    const { a, list } = convert(source);
    expect(list[0]).toBe(a);
    expect(convert(source).a).not.toBe(a);
    const patched = patchOf(convert)({ list: [shared, shared] });
    expect(patched.list[0]).toBe(patched.list[1]);
  });

  it('is off by default', () => {
    const { a, list } = createConverter()(rules)({ a: shared, list: [shared] });
    expect(list[0]).not.toBe(a);
    const node = createPair()(({ field }) => [field('next', 'link', optional(lazy(() => node)))]);
    expect(thrownBy(() => node(ring())).message).toMatch(/cycle/);
  });

  it('keeps the targets of two converters apart', () => {
    const other = createConverter()(({ copy }) => [copy('n')]);
    const convert = createConverter()(
      ({ field }) => [field('a', 'x', inner), field('b', 'x', other)],
      keep,
    );
    expect(convert({ x: shared })).toEqual({ a: { id: 1 }, b: { n: 1 } });
  });

  it.each([
    ['flat', createPair, 'id'],
    ['nested', createPair, 'meta.id'],
    ['async', createAsyncPair, 'id'],
  ])('gives a cycle for a cycle, both ways: %s', async (_name, create, path) => {
    const hook = vi.fn();
    const node = create()(
      ({ field, forward }) => [
        field(path, 'n'),
        field(
          'next',
          'link',
          lazy(() => node),
        ),
        forward.post(hook),
      ],
      both,
    );
    const domain = await node(ring());
    expect(domain.next).not.toBe(domain);
    expect(domain.next.next).toBe(domain);
    expect(hook).toHaveBeenCalledTimes(2);
    const wire = await node.reverse(domain);
    expect(wire.link.link).toBe(wire);
    expect([wire.n, wire.link.n]).toEqual([1, 2]);
  });

  it('follows a cycle through unions', () => {
    const body = createPair()(
      ({ field }) => [
        field(
          'next',
          'link',
          lazy(() => outer),
        ),
      ],
      both,
    );
    const outer = createUnion()(
      ['k', 'kind'],
      [[1, 'one', createUnion()(['t', 'type'], [[2, 'two', body]])]],
    );
    const wire = { k: 1, t: 2 };
    wire.link = wire;
    const domain = outer(wire);
    expect(domain.next).toBe(domain);
    expect([domain.kind, domain.type]).toEqual(['one', 'two']);
  });

  it('does not hand out a target that failed', () => {
    const broken = createConverter()(({ copy, field }) => [copy('n'), field('x', fail)]);
    const convert = createConverter()(
      ({ field }) => [field('a', 'x', broken), field('b', 'x', broken)],
      {
        ...keep,
        errorHandling: 'ignore',
      },
    );
    expect(convert({ x: shared })).toStrictEqual({});
    expect(convert.safe({ x: shared }).ok).toBe(false);
  });
});
