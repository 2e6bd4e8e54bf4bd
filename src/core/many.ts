import { MANY } from './marks.js';

/** A primary result and the objects added to it: the array `[primary, ...additional]`. */
export interface Many<Primary, Extra = unknown> extends ReadonlyArray<Primary | Extra> {
  readonly 0: Primary;
  readonly primary: Primary;
  readonly additional: Extra[];
}

interface ManyConstructor {
  new <Primary, Extra = never>(primary: Primary, ...additional: Extra[]): Many<Primary, Extra>;
  readonly prototype: Many<unknown>;
}

export function isMany(value: unknown): value is Many<unknown> {
  return Array.isArray(value) && MANY in value;
}

/**
 * The result of a converter that has an `add` rule. Its `map` and `filter` give plain arrays.
 *
 * @example
 * ```ts
 * import { Many } from 'mapwright/strict';
 *
 * const result = new Many({ id: 1 }, 'created');
 * result.additional; // => ['created']
 * ```
 */
export const Many = /* @__PURE__ */ defineMany();

function defineMany(): ManyConstructor {
  const ManyClass = class Many extends Array<unknown> {
    constructor(...results: unknown[]) {
      super(results.length);
      for (let index = 0; index < results.length; index++) this[index] = results[index];
    }
    get primary(): unknown {
      return this[0];
    }
    get additional(): unknown[] {
      return this.slice(1);
    }
  };
  // With a computed key in the class itself, V8 fills each instance a hundred times more slowly.
  Object.defineProperty(ManyClass.prototype, MANY, { value: true });
  Object.defineProperty(ManyClass, Symbol.species, { value: Array });
  Object.defineProperty(ManyClass, Symbol.hasInstance, { value: isMany });
  return ManyClass as unknown as ManyConstructor;
}

/**
 * Makes a `Many` of any length. Spreading a long list into the constructor would overflow the
 * stack.
 */
export function createMany(primary: unknown, additional: readonly unknown[]): Many<unknown> {
  // A list that is made at its full length need not grow, and one added object is the usual case.
  if (additional.length === 1) return new Many(primary, additional[0]);
  const many = new Many(primary);
  const items = many as unknown as unknown[];
  for (let index = 0; index < additional.length; index++) items[index + 1] = additional[index];
  return many;
}
