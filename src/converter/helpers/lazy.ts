import { assertFunction } from '../../core/issues.js';
import { asOwn, type OwnStep, withShape } from '../../core/shape.js';
import { guardRecursion } from '../../engine/recursion.js';
import { withSafe } from '../../engine/safe.js';

/**
 * Stands for a converter that is not defined yet, such as the one being defined. It asks for it at first use, once.
 * A cycle in the data is an error, and so is nesting more than 512 levels deep.
 *
 * @example
 * ```ts
 * import { type Converter, createConverter, lazy, optional } from 'mapwright';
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
  assertFunction(make, 'the argument of lazy');
  let made: OwnStep | undefined;
  let own: OwnStep | undefined;
  const resolve = (): OwnStep => {
    made ??= make() as unknown as OwnStep;
    assertFunction(made, 'the result of the function given to lazy');
    return made;
  };
  const step = guardRecursion((value, ctx, extra, run) => {
    own ??= asOwn(resolve());
    return own(value, ctx, extra, run);
  }, 1);
  return withSafe(withShape(step, { kind: 'lazy', resolve, guard: guardRecursion })) as unknown as Step;
}
