import { mergeValue } from '../../core/merge.js';
import { setOwn } from '../../util/objects.js';
import { asObject } from '../update-target.js';
import type { Script } from './script.js';

/** A part with more keys than this is still right, but its other keys share one assignment. */
const KEYS_WITH_OWN_ASSIGNMENT = 8;

/**
 * Declares a function that does what `mergePart` does for one `obj` rule, and gives its name.
 *
 * Such a rule nearly always gives the same keys in the same order. Each position therefore has an
 * assignment of its own, at which V8 remembers the key and makes it as quick as `to.key = value`.
 */
export function declareMerge({ scope, functions }: Script): string {
  const name = scope.declare('mergeKeys');
  const cases = Array.from(
    { length: KEYS_WITH_OWN_ASSIGNMENT },
    (_, position) => `case ${position}: to[key] = value; break;`,
  );
  const toObject = scope.bind('asObject', asObject);
  const merge = scope.bind('mergeValue', mergeValue);
  functions.push(`function ${name}(to, result) {
    const part = ${toObject}(result);
    let position = 0;
    for (const key in part) {
      if (!Object.prototype.hasOwnProperty.call(part, key)) continue;
      let value = part[key];
      if (typeof value === 'object') value = ${merge}(to, key, value);
      if (value !== undefined) {
        switch (key === '__proto__' ? -1 : position) {
          ${cases.join('\n')}
          default: ${scope.bind('setOwn', setOwn)}(to, key, value);
        }
      }
      position++;
    }
  }`);
  return name;
}
