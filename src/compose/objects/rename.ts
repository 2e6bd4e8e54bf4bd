import type { Fields } from '../../util/objects.js';
import type { Uninferred } from '../types/transformer.js';
import { asCopyableObject } from './as-object.js';
import { createFieldWriter } from './collision.js';
import { readRenames } from './read-renames.js';
import type { KeyProblem, KeyText, Report } from './types/input.js';
import type { RenameTransformer } from './types/transformers.js';

/**
 * Gives keys new names, all at once, and keeps the rest. Two keys that become one are an error.
 *
 * @example
 * ```ts
 * import { rename } from 'mapwright/strict';
 *
 * rename({ user_id: 'id' })({ user_id: 7, name: 'Ada' }); // => { id: 7, name: 'Ada' }
 * ```
 */
export function rename<const Names extends Readonly<Record<string, string>>, In = unknown>(
  names: Names & Uninferred<Report<KeyProblem<In, KeyText<keyof Names>>>>,
): RenameTransformer<Names, In>;
export function rename(names: unknown): unknown {
  const table = readRenames(names, 'the argument of rename');
  return (input: unknown): Fields => {
    const source = asCopyableObject(input, 'rename');
    const out: Fields = {};
    const write = createFieldWriter(out);
    for (const key of Object.keys(source)) write(key, table.get(key) ?? key, source[key]);
    return out;
  };
}
