import { mergeInto } from '../../core/merge.js';
import type { Fields } from '../../util/objects.js';

/**
 * Merges two objects deeply into a new one, as an `obj` rule does. Arrays are replaced, and
 * `undefined` is skipped.
 *
 * @example
 * ```ts
 * import { defaultMergeStrategy } from 'mapwright';
 *
 * defaultMergeStrategy({ size: { w: 1 } }, { size: { h: 2 } }); // => { size: { w: 1, h: 2 } }
 * ```
 */
export function defaultMergeStrategy<Target extends object, Source extends object>(
  target: Target,
  source: Source,
): Target & Source {
  return mergeInto({ ...target } as Fields, source as Fields) as Target & Source;
}
