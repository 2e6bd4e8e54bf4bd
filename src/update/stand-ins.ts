// The values that are tried for a write-only key that the schema requires. No rule ever sees one.

import type { Keys } from '../core/issues.js';
import { isObject } from '../util/objects.js';

/**
 * Passwords of three lengths, PINs, an address, and other types. The passwords hold no word, since a
 * refinement may look for the user's name in them. Each has a twin of the same kind, which shows
 * whether a transform has used it.
 */
export const TWINS: ReadonlyMap<unknown, unknown> = /* @__PURE__ */ new Map<unknown, unknown>([
  ['Qz7-xK2_vW9!jZ4?', 'Jx5_qV8-kZ3?wQ6'],
  ['Qz7xK2vW', 'Jx5qV8kZ'],
  [
    'Qz7-xK2_vW9!jZ4?Qz7-xK2_vW9!jZ4?Qz7-xK2_vW9!jZ4?Qz7-xK2_vW9!jZ4?',
    'Jx5_qV8-kZ3?wQ6!Jx5_qV8-kZ3?wQ6!Jx5_qV8-kZ3?wQ6!Jx5_qV8-kZ3?wQ6!',
  ],
  ['123456', '654321'],
  ['1234', '4321'],
  ['stand-in@example.org', 'twin@example.com'],
  [true, false],
  [1, 2],
  [[], []],
]);

/** The paths at which a validator has changed a value. A key that it adds is never a source. */
export function listAltered(document: unknown, validated: unknown, path: Keys = []): Keys[] {
  if (document === validated) return [];
  if (!isObject(document) || !isObject(validated)) {
    return validated === undefined ? [] : [path];
  }
  return Object.keys(document).flatMap((key) =>
    listAltered(document[key], validated[key], [...path, key]),
  );
}
