import { overRecord } from '../../engine/items.js';
import { type Wrapper, wrapper } from './wrapper.js';

/**
 * Applies a step to each value of a dictionary. The step gets `(value, ctx, key)`, and a fault gains the key.
 *
 * @example
 * ```ts
 * import { record } from 'mapwright';
 *
 * record((cents: number) => cents / 100)({ eur: 250 }); // => { eur: 2.5 }
 * ```
 */
export const record: Wrapper<'record'> = /* @__PURE__ */ wrapper('record', (step) => ({ apply: overRecord(step) }));
