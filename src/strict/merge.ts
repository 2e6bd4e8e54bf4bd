import { merge as mergeAny } from '../compose/merge.js';
import type { Merge } from '../compose/types/merge.js';

/**
 * Makes a transformer that gives each part the same input, and joins the objects that they make. Of
 * two equal keys, the later wins. No part may give an instance with methods or private members.
 *
 * @example
 * ```ts
 * import { merge } from 'mapwright/strict';
 *
 * const describe = merge((word: string) => ({ word }), (word) => ({ length: word.length }));
 * describe('abc'); // => { word: 'abc', length: 3 }
 * ```
 */
export const merge = mergeAny as unknown as Merge<true>;
