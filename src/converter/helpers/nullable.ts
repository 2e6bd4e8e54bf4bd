import { createWrapper, skipAbsent } from './create-wrapper.js';
import type { Wrapper } from './wrapper-types.js';

/**
 * Applies a step to any value but `null`, which it passes on.
 *
 * @example
 * ```ts
 * import { nullable } from 'mapwright/strict';
 *
 * nullable((name: string) => name.trim())(null); // => null
 * ```
 */
export const nullable: Wrapper<'nullable'> = /* @__PURE__ */ createWrapper('nullable', (step) =>
  skipAbsent(null, step),
);
