import { assertFunction, definitionError, wrongKind } from '../core/issues.js';
import { parsePath, readPath } from '../core/path.js';
import { isAsync } from '../core/shape.js';
import type { ItemCallback, LoopOperation } from '../engine/loop/stage.js';
import type { Fields } from '../util/objects.js';

/** Checks the argument of a step, which is a function or a path, and gives the function to call for each item. */
export function callbackOf(by: unknown, step: string, takesPath = true): ItemCallback {
  if (takesPath && typeof by === 'string') return toOperation('map', by, step).fn;
  if (typeof by !== 'function') assertFunction(by, `the argument of ${step}`);
  // `pipe` makes its steps at each call, and the first two tests are the quick way to pass a plain function.
  if ((Symbol.toStringTag in (by as object) || 'safe' in (by as object)) && isAsync(by))
    throw definitionError(`the callback of ${step} is async: use mapAsync`);
  return by as ItemCallback;
}

/** Makes the operation for the argument of a step, which is a function or a path. */
export function toOperation(kind: LoopOperation['kind'], by: unknown, step: string): LoopOperation {
  if (typeof by !== 'string') return { kind, fn: callbackOf(by, step), key: undefined };
  const path = parsePath(by);
  const fn: ItemCallback = (item) => {
    if (item == null) throw wrongKind('an object', item, 'INVALID_SOURCE');
    return readPath(item as Fields, path);
  };
  const [first] = path;
  const isOrdinaryKey = path.length === 1 && !first?.ownOnly;
  return { kind, fn, key: isOrdinaryKey ? first?.key : undefined };
}
