import { assertType, wrongKind } from '../../core/issues.js';
import { isPlainObject } from '../../util/objects.js';

/** Checks a table of old keys and new ones, and copies it to where no key is inherited. */
export function readRenames(table: unknown, what: string): Map<string, string> {
  if (!isPlainObject(table)) throw wrongKind(`an object as ${what}`, table, 'INVALID_FIELD');
  const entries = Object.entries(table);
  for (const [key, name] of entries) {
    assertType(name, 'string', `the new name of ${JSON.stringify(key)}`);
  }
  return new Map(entries as [string, string][]);
}
