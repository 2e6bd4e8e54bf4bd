import { wrongKind } from '../../core/issues.js';
import { parsePath, readPath } from '../../core/path.js';
import type { PathArg } from '../../core/path-types.js';
import { isObject } from '../../util/objects.js';
import type { Uninferred } from '../types/transformer.js';
import type { IfAlone } from './types/input.js';
import type { GetTransformer } from './types/transformers.js';

/**
 * Reads a typed path. A missing parent is an error before `.`, and gives `undefined` before `?.`.
 *
 * @example
 * ```ts
 * import { get } from 'mapwright/strict';
 *
 * get('address.city')({ address: { city: 'Oslo' } }); // => 'Oslo'
 * ```
 */
export function get<Path extends string, In = unknown>(
  path: IfAlone<In, Path, PathArg<Uninferred<In>, Path>>,
): GetTransformer<Path, In>;
export function get(path: unknown): unknown {
  const segments = parsePath(path as string);
  return (input: unknown): unknown => {
    if (!isObject(input)) throw wrongKind('an object for get', input, 'INVALID_SOURCE');
    return readPath(input, segments);
  };
}
