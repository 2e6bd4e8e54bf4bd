// The problem of a value that does not fit its field, and where inside it the two types part.

import type { Held, IsOneObject, KindOf } from '../../core/inside.js';
import type { Box, Found, Or, Problem, RequiredKey } from '../../util/type-tools.js';
import type { NullAdvice } from './advice.js';
import type { OneOf } from './sentence.js';

/**
 * A problem with the two types that differ. As a conditional type, it is printed sentence first.
 */
export type Mismatch<Sentence extends string, Expected, Got> = Sentence extends unknown
  ? Problem<Sentence> & { expected: Expected; got: Got }
  : never;

export type WrongType<Key extends string, Value, Target> = Or<
  Found<Search<Key, Value, Target>, Key>,
  Mismatch<
    `the value for '${Key}' has the wrong type${IsOnlyNull<Value, Target> extends true ? NullAdvice<Target> : ''}`,
    Target,
    Value
  >
>;

interface Search<in out Key extends string, in out Value, in out Target> {
  found: WrongInside<Key, Key, Value & {}, Target & {}, []>;
}

/** Whether the value would be accepted but for `null`. */
type IsOnlyNull<Value, Target> = [null, Box<Exclude<Value, null>>] extends [
  Value,
  Box<Target | undefined>,
]
  ? true
  : false;

/**
 * The problem of one nested field, or `never` if no field is to blame. A path passes a list with no
 * key.
 *
 *     WrongInside<'home', 'home', { zip: number }, { zip: string }, []>  // "… at 'home.zip'"
 */
type WrongInside<
  Key extends string,
  Path extends string,
  Value,
  Target,
  Depth extends 0[],
> = Depth['length'] extends 5
  ? never
  : [IsOneObject<Value>, IsOneObject<Target>] extends [true, true]
    ? WrongField<Key, Path, Value, Target, OneOf<Misfit<Value, Target>>, [...Depth, 0]>
    : [KindOf<Value | Target>] extends ['list']
      ? WrongInside<Key, Path, Held<Value> & {}, Held<Target> & {}, [...Depth, 0]>
      : [KindOf<Value | Target>] extends ['dictionary']
        ? WrongInside<
            Key,
            `${Path}.*`,
            Value[keyof Value] & {},
            Target[keyof Target] & {},
            [...Depth, 0]
          >
        : never;

type Misfit<Value, Target, Name = keyof Target> = Name extends keyof Target & keyof Value
  ? Box<Value[Name]> extends Box<Target[Name]>
    ? never
    : Name
  : Extract<Name, RequiredKey<Target>>;

type WrongField<
  Key extends string,
  Path extends string,
  Value,
  Target,
  Name,
  Depth extends 0[],
> = Name extends keyof Target & (string | number)
  ? Name extends keyof Value
    ? Or<
        WrongInside<Key, `${Path}.${Name}`, Value[Name] & {}, Target[Name] & {}, Depth>,
        Mismatch<
          `the value for '${Key}' has the wrong type at '${Path}.${Name}'`,
          Target[Name],
          Value[Name]
        >
      >
    : Mismatch<
        `the value for '${Key}' has the wrong type, as it lacks '${Path}.${Name}'`,
        Target,
        Value
      >
  : never;
