import { compileEach } from '../../engine/compile.js';
import { createWrapper, readConcurrency } from './create-wrapper.js';
import type { Wrapper } from './wrapper-types.js';

/**
 * Applies a step to each item of an array. The step gets `(item, ctx, index)`, and an issue gains
 * the index. With `{ concurrency }`, that many async items may be pending at once.
 *
 * @example
 * ```ts
 * import { each } from 'mapwright/strict';
 *
 * each((tag: string) => tag.trim())([' a', 'b ']); // => ['a', 'b']
 * ```
 */
export const each: Wrapper<'each'> = /* @__PURE__ */ createWrapper('each', (step, options) =>
  compileEach(step, readConcurrency(options, 'each')),
);
