import { passingOn } from './passing-on.js';
import { type Wrapper, wrapper } from './wrapper.js';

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
export const optional: Wrapper<'optional'> = /* @__PURE__ */ wrapper('optional', (step) => passingOn(undefined, step));
