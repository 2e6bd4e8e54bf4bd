import { asOwn } from '../../core/shape.js';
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
export const optional: Wrapper<'optional'> = /* @__PURE__ */ wrapper('optional', (step) => {
  const own = asOwn(step);
  return (value, ctx, extra, run) => (value === undefined ? value : own(value, ctx, extra, run));
});
