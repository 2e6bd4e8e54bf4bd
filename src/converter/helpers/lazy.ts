import { assertType, definitionError } from '../../core/issues.js';
import { isPair, joinDirections, oneWay } from '../directions.js';
import { lazyStep, once } from './lazy-step.js';

/**
 * Stands for a converter that is not defined yet, such as the one being defined. It asks for it at
 * first use, once. A cycle in the data is an error, and so is nesting more than 512 levels deep.
 *
 * @example
 * ```ts
 * import { type Converter, createConverter, lazy, optional } from 'mapwright/strict';
 *
 * type Row = { name: string; up?: Row };
 * type Folder = { name: string; parent?: Folder | undefined };
 *
 * const toFolder: Converter<Row, Folder> = createConverter<Row, Folder>()(({ copy, field }) => [
 *   copy('name'),
 *   field('parent', 'up', optional(lazy(() => toFolder))),
 * ]);
 * ```
 */
export function lazy<Step extends (value: never, ctx: never) => unknown>(make: () => Step): Step {
  assertType(make, 'function', 'the argument of lazy');
  const resolve = once(make);
  // Whether it stands for a pair is not known yet, so it has both directions, and refuses the
  // reverse one at use.
  const forward = lazyStep(() => oneWay(resolve()));
  const reverse = lazyStep(() => {
    const pair = resolve();
    if (isPair(pair)) return pair.reverse;
    throw definitionError('this lazy stands for a one-way converter, so it has no reverse', {
      code: 'noReverse',
    });
  });
  return joinDirections(forward, reverse) as unknown as Step;
}
