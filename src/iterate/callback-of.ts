import { assertFunction, misuse, wrongKind } from '../core/issues.js';
import type { Fields } from '../core/objects.js';
import { parsePath, readPath } from '../core/path.js';
import { isAsync } from '../core/shape.js';
import type { ItemCallback, Move } from '../engine/loop/stage.js';

/** Checks the argument of a step, which is a function or a path, and gives the function to call for each item. */
export function callbackOf(by: unknown, step: string, takesPath = true): ItemCallback {
  if (takesPath && typeof by === 'string') return moveOf('map', by, step).fn;
  if (typeof by !== 'function') assertFunction(by, `the argument of ${step}`);
  // `pipe` makes its steps at each call, and the first two tests are the quick way to pass a plain function.
  if ((Symbol.toStringTag in (by as object) || 'safe' in (by as object)) && isAsync(by))
    throw misuse(`the callback of ${step} is async: use mapAsync`);
  return by as ItemCallback;
}

export function moveOf(kind: Move['kind'], by: unknown, step: string): Move {
  if (typeof by !== 'string') return { kind, fn: callbackOf(by, step), key: undefined };
  const path = parsePath(by);
  const fn: ItemCallback = (item) => {
    if (item == null) throw wrongKind('an object', item, 'INVALID_SOURCE');
    return readPath(item as Fields, path);
  };
  return { kind, fn, key: path[1] || path[0]?.ownOnly ? undefined : path[0]?.key };
}
