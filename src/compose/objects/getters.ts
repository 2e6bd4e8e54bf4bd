import { assertType, wrongKind } from '../../core/issues.js';
import { listPublicMembers } from '../../util/members.js';
import type { Fields } from '../../util/objects.js';
import { callAt } from './call-at.js';
import { writerTo } from './collision.js';
import { objectOf } from './fields-of.js';
import type { GettersTransformer } from './types/transformers.js';

/**
 * Reads an instance's accessors, and its methods such as `getName()` that take no argument, into a plain object.
 * The prefixes are `['get']` by default.
 *
 * @example
 * ```ts
 * import { getters } from 'mapwright';
 *
 * class Account {
 *   getName() {
 *     return 'Ada';
 *   }
 * }
 * getters()(new Account()); // => { name: 'Ada' }
 * ```
 */
export function getters<const Prefixes extends readonly string[] = ['get'], In = unknown>(
  prefixes?: Prefixes,
): GettersTransformer<Prefixes, In>;
export function getters(prefixes: readonly string[] = ['get']): unknown {
  if (!Array.isArray(prefixes))
    throw wrongKind('an array as the prefixes of getters', prefixes, 'INVALID_FIELD');
  for (const prefix of prefixes) assertType(prefix, 'string', 'a prefix of getters');
  return (input: unknown): Fields => {
    const source = objectOf(input, 'getters');
    const out: Fields = {};
    const write = writerTo(out);
    for (const [key, { get, value: method }] of listPublicMembers(source)) {
      const name = get
        ? key
        : typeof method === 'function' && !method.length && nameOf(key, prefixes);
      if (!name) continue;
      const value = callAt(() => (get ?? method).call(source), undefined, undefined, key);
      write(key, name, value);
    }
    return out;
  };
}

/** `getName` gives `name`. `getaway` gives nothing, as no capital follows the prefix. */
function nameOf(key: string, prefixes: readonly string[]): string | undefined {
  for (const prefix of prefixes) {
    const first = key.charAt(prefix.length);
    if (key.startsWith(prefix) && first !== first.toLowerCase())
      return first.toLowerCase() + key.slice(prefix.length + 1);
  }
  return undefined;
}
