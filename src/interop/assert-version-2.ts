import { definitionError } from '../core/issues.js';
import { isObject } from '../util/objects.js';

/**
 * Neither package tells its version, but its `Either` does. Before version 2, both sides kept their
 * content under `value`, so reading `right` would give `undefined` for every result.
 */
export function assertVersion2(either: unknown, name: 'fp-ts' | 'io-ts'): void {
  if (!isObject(either) || 'right' in either || 'left' in either) return;
  const hasSide = either._tag === 'Right' || either._tag === 'Left';
  if (!hasSide || !('value' in either)) return;
  const packages = name === 'io-ts' ? 'io-ts@2 fp-ts@2' : 'fp-ts@2';
  throw definitionError(
    `mapwright/${name} needs version 2 of ${name}: run npm install ${packages}`,
  );
}
