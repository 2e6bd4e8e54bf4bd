import { wrongKind } from '../../core/issues.js';
import { isObject } from '../../core/objects.js';
import { parsePath, readPath } from '../../core/path.js';
import type { PathArg, PathProblem, Read } from '../../core/path-types.js';
import type { ByPlace, Input, Settled, Subject } from './types/placed.js';

/**
 * Reads a typed path. A missing parent is an error before `.`, and gives `undefined` before `?.`.
 *
 * @example
 * ```ts
 * import { get } from 'mapwright';
 *
 * get('address.city')({ address: { city: 'Oslo' } }); // => 'Oslo'
 * ```
 */
export function get<Path extends string, In = unknown>(
  path: ByPlace<In, Path, PathArg<Settled<In>, Path>>,
): <T extends object>(
  input: Input<In, T, 0 extends 1 & T ? never : PathProblem<T, Path>>,
) => Settled<Read<Subject<In, T>, Path>>;
export function get(path: unknown): unknown {
  const steps = parsePath(path as string);
  return (input: unknown): unknown => {
    if (!isObject(input)) throw wrongKind('an object for get', input, 'INVALID_SOURCE');
    return readPath(input, steps);
  };
}
