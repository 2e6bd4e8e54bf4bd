import { createConverter } from 'mapwright';
import { describe, expect, it, vi } from 'vitest';
import { fail, thrownBy } from '../support/faults.js';

const isOn = (from) => from.on;

describe('when', () => {
  it('applies its rules only if the test passes', () => {
    const convert = createConverter()(({ when, copy, field }) => [
      when(isOn, [copy('a'), field('b.c', 'a')]),
    ]);
    expect(convert({ on: true, a: 1 })).toStrictEqual({ a: 1, b: { c: 1 } });
    expect(convert({ on: false, a: 1 })).toStrictEqual({});
  });

  it('applies the other branch otherwise, and nests', () => {
    const convert = createConverter()(({ when, field }) => [
      when(
        isOn,
        [when((from) => from.big, [field('size', () => 'big')], [field('size', () => 'small')])],
        [field('size', () => 'none')],
      ),
    ]);
    const rows = [{ on: true, big: true }, { on: true }, { big: true }];
    expect(rows.map(convert)).toStrictEqual([{ size: 'big' }, { size: 'small' }, { size: 'none' }]);
  });

  it('lets one branch set a key and the other a path under it', () => {
    const convert = createConverter()(({ when, field }) => [
      when(isOn, [field('a', 'v')], [field('a.b', 'v')]),
    ]);
    expect(convert({ on: true, v: 1 })).toStrictEqual({ a: 1 });
    expect(convert({ on: false, v: 1 })).toStrictEqual({ a: { b: 1 } });
  });

  it('shares a parent with rules outside it', () => {
    const convert = createConverter()(({ when, field }) => [
      when(isOn, [field('a.x', 'v')]),
      field('a.y', 'v'),
    ]);
    expect(convert({ on: true, v: 1 })).toStrictEqual({ a: { x: 1, y: 1 } });
    expect(convert({ on: false, v: 1 })).toStrictEqual({ a: { y: 1 } });
  });

  it('tests once, with the source and the context, for rules of every stage', () => {
    const test = vi.fn(isOn);
    const seen = [];
    const convert = createConverter()(({ when, pre, field, obj, post, add }) => [
      when(test, [
        add(() => [seen.push('add')]),
        post(() => seen.push('post')),
        obj(() => ({ b: seen.push('obj') })),
        field('a', () => seen.push('field')),
        pre(() => seen.push('pre')),
      ]),
    ]);
    convert({ on: true }, { c: 1 });
    convert({ on: false }, { c: 2 });
    expect(seen).toEqual(['pre', 'field', 'obj', 'post', 'add']);
    expect(test.mock.calls).toStrictEqual([
      [{ on: true }, { c: 1 }],
      [{ on: false }, { c: 2 }],
    ]);
  });

  it('is not tested before the pre hooks that guard it', () => {
    const test = vi.fn(() => true);
    const convert = createConverter()(({ when, pre, copy }) => [
      pre(fail),
      when(test, [copy('a')]),
    ]);
    expect(thrownBy(() => convert({})).type).toBe('PRE_HOOK');
    expect(test).not.toHaveBeenCalled();
  });

  it('runs nothing of the branch not taken, inner tests included', () => {
    const idle = vi.fn();
    const convert = createConverter()(({ when, field, copy }) => [
      when(isOn, [field('a', idle), field('b', 'x.y'), when(idle, [copy('c')], [copy('d')])]),
    ]);
    expect(convert({ c: 1, d: 1 })).toStrictEqual({});
    expect(idle).not.toHaveBeenCalled();
  });

  it('reports a test that throws, and applies neither branch', () => {
    const define = ({ when, copy }) => [when(fail, [copy('a')], [copy('b')]), copy('c')];
    const from = { a: 1, b: 2, c: 3 };
    expect(thrownBy(() => createConverter()(define)(from)).type).toBe('OBJECT_CONVERSION');
    expect(createConverter()(define).safe(from).error.issues).toHaveLength(1);
    expect(createConverter()(define, { errorHandling: 'ignore' })(from)).toStrictEqual({ c: 3 });
  });

  it('drops the whole top-level fields of both branches when the test throws', () => {
    const convert = createConverter()(
      ({ when, field }) => [
        field('a.x', 'v'),
        when(fail, [field('a.y', 'v')], [field('b.y', 'v')]),
        field('b.x', 'v'),
      ],
      { errorHandling: 'ignore' },
    );
    expect(convert({ v: 1 })).toStrictEqual({});
  });
});
