import { createWrapper, skipAbsent } from './create-wrapper.js';
import type { Wrapper } from './wrapper-types.js';

/**
 * Applies a step to any value but `undefined`, which it passes on.
 *
 * @example
 * ```ts
 * import { optional } from 'mapwright/strict';
 *
 * optional((name: string) => name.trim())(undefined); // => undefined
 * ```
 */
export const optional: Wrapper<'optional'> = /* @__PURE__ */ createWrapper('optional', (step) =>
  skipAbsent(undefined, step),
);
