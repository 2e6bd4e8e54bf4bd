import assert from 'node:assert';
import { applyPatch, assignPatch, createConverter, patchOf, validated } from 'mapwright';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

class Size {
  size = 1;
}
class GuardedSize {
  size = 1;
  bold = undefined;
  #unit = 'pt';
  print() {
    return `${this.size}${this.#unit}`;
  }
}

const giving = (value) =>
  patchOf(createConverter()(({ field }) => [field('look', 'style', () => value)]));
const body = { style: 'small' };
const stored = () => ({ look: { size: 2, bold: true } });

describe.each([applyPatch, assignPatch])('%o', (apply) => {
  describe.each([
    ['a plain constant', { size: 1 }],
    ['a frozen constant', Object.freeze({ size: 1 })],
    ['an instance', new Size()],
    ['a frozen instance', Object.freeze(new Size())],
    ['an instance with private fields', new GuardedSize()],
  ])('%s from a step', (_name, constant) => {
    it('is stored itself', () => {
      expect(apply(stored(), giving(constant)(body)).look).toBe(constant);
    });

    it('is still a part in a later call', () => {
      const keys = Reflect.ownKeys(constant);
      apply(stored(), giving(constant)(body));
      expect(apply(stored(), { look: constant })).toStrictEqual({ look: { size: 1, bold: true } });
      expect(Reflect.ownKeys(constant)).toEqual(keys);
    });

    it('looks the same in the patch', () => {
      expect(giving(constant)(body)).toStrictEqual({ look: constant });
      assert.deepStrictEqual(giving(constant)(body), { look: constant });
    });
  });

  it('keeps a plain value whole in a spread of the patch', () => {
    const patch = giving({ size: 1 })(body);
    expect(apply(stored(), { ...patch, extra: 1 }).look).toStrictEqual({ size: 1 });
  });

  it('keeps an instance whole at a dotted target, and behind an output validator', () => {
    const made = new Size();
    const dotted = createConverter()(({ field }) => [field('at.look', 'style', () => made)]);
    const output = z.object({ at: z.object({ look: z.instanceof(Size) }) });
    for (const toPatch of [patchOf(dotted), validated(patchOf(dotted), { output })]) {
      expect(apply({ at: stored() }, toPatch(body)).at.look).toBe(made);
    }
  });

  it('stores an edit to a whole value, and no mark with it', () => {
    const constant = { size: 1 };
    const patch = giving(constant)(body);
    patch.look.size = 3;
    const { look } = apply(stored(), patch);
    expect([look, constant]).toStrictEqual([{ size: 3 }, { size: 1 }]);
    expect(Reflect.ownKeys(look)).toEqual(['size']);
  });

  it('leaves unmarked a constant that an output validator gives', () => {
    const constant = Object.freeze({ look: Object.freeze({ size: 1 }) });
    const output = z.any().transform(() => constant);
    const patch = validated(giving({ size: 5 }), { output })(body);
    expect(Object.isFrozen(patch)).toBe(true);
    expect(apply(stored(), patch).look).toBe(constant.look);
    expect(apply(stored(), constant)).toStrictEqual({ look: { size: 1, bold: true } });
  });

  it('keeps whole an instance that an output validator made plain', () => {
    class Font extends Size {
      print() {}
    }
    const output = z.object({ look: z.object({ size: z.number() }) });
    const patch = validated(giving(new Font()), { output })(body);
    expect(apply(stored(), patch)).toStrictEqual({ look: { size: 1 } });
  });
});

it('holds the very instance that a step gave', () => {
  const made = new GuardedSize();
  expect(giving(made)(body).look).toBe(made);
});
