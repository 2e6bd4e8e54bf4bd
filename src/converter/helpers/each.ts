import { overArray } from '../../engine/items.js';
import { type Wrapper, wrapper } from './wrapper.js';

/**
 * Applies a step to each item of an array. The step gets `(item, ctx, index)`, and a fault gains the index.
 *
 * @example
 * ```ts
 * import { each } from 'mapwright';
 *
 * each((tag: string) => tag.trim())([' a', 'b ']); // => ['a', 'b']
 * ```
 */
export const each: Wrapper<'each'> = /* @__PURE__ */ wrapper('each', overArray);
