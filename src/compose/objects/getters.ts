import { assertType, wrongKind } from '../../core/issues.js';
import { listPublicMembers } from '../../util/members.js';
import type { Fields } from '../../util/objects.js';
import { asObject } from './as-object.js';
import { createFieldWriter } from './collision.js';
import { callForField } from './field-callback.js';
import type { GettersTransformer } from './types/transformers.js';

/**
 * Reads an instance's accessors, and its methods such as `getName()` that take no argument, into a
 * plain object. The prefixes are `['get']` by default.
 *
 * In the type of the result, only the keys from methods are required, because the compiler cannot
 * tell an accessor from a field.
 *
 * @example
 * ```ts
 * import { getters } from 'mapwright/strict';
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
  if (!Array.isArray(prefixes)) {
    throw wrongKind('an array as the prefixes of getters', prefixes, 'INVALID_FIELD');
  }
  for (const prefix of prefixes) assertType(prefix, 'string', 'a prefix of getters');
  return (input: unknown): Fields => {
    const source = asObject(input, 'getters');
    const out: Fields = {};
    const write = createFieldWriter(out);
    for (const [key, { get, value: method }] of listPublicMembers(source)) {
      const needsNoArgument = typeof method === 'function' && method.length === 0;
      if (!get && !needsNoArgument) continue;
      const name = get ? key : stripPrefix(key, prefixes);
      if (!name) continue;
      const read = (): unknown => (get ?? method).call(source);
      const value = callForField(read, undefined, undefined, key);
      write(key, name, value);
    }
    return out;
  };
}

/** `getName` gives `name`. `getaway` gives nothing, as no capital follows the prefix. */
function stripPrefix(key: string, prefixes: readonly string[]): string | undefined {
  for (const prefix of prefixes) {
    const first = key.charAt(prefix.length);
    const lowered = first.toLowerCase();
    if (key.startsWith(prefix) && first !== lowered) return lowered + key.slice(prefix.length + 1);
  }
  return undefined;
}
