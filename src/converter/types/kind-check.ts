// Whether rules can work on these two types at all. Each check gives a sentence, or `never`.

import type { Records } from '../../core/inside.js';
import type { IfDecided, IsAny, IsSame, IsUnion, Nil, Primitive } from '../../util/type-tools.js';

/** A source that is a type parameter may be an object. */
export type SourceKindProblem<From, Known> = IfDecided<
  IsOnlyPrimitive<From> extends true
    ? 'the source is a primitive, but rules read an object: use a function'
    : never,
  Known
>;

/** `any` and `never` would pass for a primitive. */
type IsOnlyPrimitive<T> = [T] extends [Primitive | Nil]
  ? IsAny<T> | IsSame<T, never> extends false
    ? true
    : false
  : false;

export type TargetKindProblem<To, HasInto> = HasInto extends true
  ? never
  : [To, IsAny<To>] extends [readonly unknown[], false]
    ? 'the target is an array, but rules build an object: use a function'
    : true extends IsUnion<To>
      ? [Records<To>] extends [never]
        ? 'the target has no fields, but rules build an object: use a function'
        : never
      : never;
