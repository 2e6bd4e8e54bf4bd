import { assertFunction, definitionError, wrongKind } from '../core/issues.js';
import { parsePath, readPath } from '../core/path.js';
import { getShape, isAsync } from '../core/shape.js';
import type { CallbackOperation, ItemCallback } from '../engine/loop/stage.js';
import type { Fields } from '../util/objects.js';

/**
 * Checks the argument of an operator, which is a function or a path, and gives the function to call
 * for each item.
 */
export function toItemCallback(by: unknown, operator: string, takesPath = true): ItemCallback {
  if (takesPath && typeof by === 'string') return toOperation('map', by, operator).fn;
  return toCallbackOperation('map', by, operator).fn;
}

function toCallbackOperation<Kind extends 'map' | 'filter'>(
  kind: Kind,
  by: unknown,
  operator: string,
): CallbackOperation<Kind> {
  if (typeof by !== 'function') assertFunction(by, `the argument of ${operator}`);
  const hasShape = getShape(by) !== undefined;
  // `pipe` makes its operators anew at each call, so a plain function skips the slower `isAsync`.
  const mayBeAsync = hasShape || Symbol.toStringTag in (by as object);
  if (mayBeAsync && isAsync(by)) {
    throw definitionError(`the callback of ${operator} is async: use mapAsync`);
  }
  return { kind, fn: by as ItemCallback, key: undefined, hasShape };
}

/** Makes the operation for the argument of an operator, which is a function or a path. */
export function toOperation<Kind extends 'map' | 'filter'>(
  kind: Kind,
  by: unknown,
  operator: string,
): CallbackOperation<Kind> {
  if (typeof by !== 'string') return toCallbackOperation(kind, by, operator);
  const path = parsePath(by);
  const fn: ItemCallback = (item) => {
    if (item == null) throw wrongKind('an object', item, 'INVALID_SOURCE');
    return readPath(item as Fields, path);
  };
  const [first] = path;
  const isOrdinaryKey = path.length === 1 && !first?.ownOnly;
  return { kind, fn, key: isOrdinaryKey ? first?.key : undefined, hasShape: false };
}
