import type { Fields } from '../../util/objects.js';
import { writerTo } from './collision.js';
import { fieldsOf } from './fields-of.js';
import { namesOf } from './names-of.js';
import type { KeyProblem, Settled, Text, Unless } from './types/placed.js';
import type { RenameTransformer } from './types/transformers.js';

/**
 * Gives keys new names, all at once, and keeps the rest. Two keys that become one are an error.
 *
 * @example
 * ```ts
 * import { rename } from 'mapwright';
 *
 * rename({ user_id: 'id' })({ user_id: 7, name: 'Ada' }); // => { id: 7, name: 'Ada' }
 * ```
 */
export function rename<const Names extends Readonly<Record<string, string>>, In = unknown>(
  names: Names & Settled<Unless<KeyProblem<In, Text<keyof Names>>>>,
): RenameTransformer<Names, In>;
export function rename(names: unknown): unknown {
  const table = namesOf(names, 'the argument of rename');
  return (input: unknown): Fields => {
    const source = fieldsOf(input, 'rename');
    const out: Fields = {};
    const write = writerTo(out);
    for (const key of Object.keys(source)) write(key, table.get(key) ?? key, source[key]);
    return out;
  };
}
