// Whether rules can work on these two types at all. Each check gives a sentence, or `never`.

import type { Records } from '../../core/inside.js';
import type { IsAny, IsUnion, Nil, Peek, Primitive } from '../../util/type-tools.js';

/** The source may be a type parameter, so it is judged only once it shows to hold a primitive. */
export type SourceKindProblem<From, Known> =
  Peek<From, 'valueOf', Known> extends () => Primitive
    ? [From, IsAny<From>] extends [Primitive | Nil, false]
      ? 'the source is a primitive, but rules read an object: use a function'
      : never
    : never;

export type TargetKindProblem<To, HasInto> = HasInto extends true
  ? never
  : [To, IsAny<To>] extends [readonly unknown[], false]
    ? 'the target is an array, but rules build an object: use a function'
    : true extends IsUnion<To>
      ? [Records<To>] extends [never]
        ? 'the target has no fields, but rules build an object: use a function'
        : never
      : never;
