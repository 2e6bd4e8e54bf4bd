import { interpretRecord, layOutItems } from '../../engine/items.js';
import { createWrapper, readConcurrency } from './create-wrapper.js';
import type { RecordWrapper } from './record-types.js';

/**
 * Applies a step to each value of a dictionary. The step gets `(value, ctx, key)`, and an issue
 * gains the key. With `{ concurrency }`, that many async values may be pending at once.
 *
 * @example
 * ```ts
 * import { record } from 'mapwright/strict';
 *
 * record((cents: number) => cents / 100)({ eur: 250 }); // => { eur: 2.5 }
 * ```
 */
export const record = /* @__PURE__ */ createWrapper('record', (step, options) => ({
  apply: interpretRecord(layOutItems(step, readConcurrency(options, 'record'))),
})) as RecordWrapper;
