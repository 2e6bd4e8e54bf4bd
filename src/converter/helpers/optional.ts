import { passingOn } from './passing-on.js';
import { createWrapper } from './wrap.js';
import type { Wrapper } from './wrapper.js';

/**
 * Applies a step to any value but `undefined`, which it passes on.
 *
 * @example
 * ```ts
 * import { optional } from 'mapwright';
 *
 * optional((name: string) => name.trim())(undefined); // => undefined
 * ```
 */
export const optional: Wrapper<'optional'> = /* @__PURE__ */ createWrapper('optional', (step) =>
  passingOn(undefined, step),
);
