import type { Quoted } from '../../core/path-types.js';
import type { AnyKey, AnyValue, Box, Nil, Problem, RequiredKey } from '../../core/type-tools.js';
import type { Needed } from './coverage.js';
import type { AsyncTrait, MoveProblem, MoveTraits } from './field-check.js';
import type { Rule } from './rule.js';

type Named<Key> = Key extends string | number ? (string extends Key ? never : Key) : never;

/** The faults of what an `obj` rule gives, key by key. */
export type ObjProblem<To, Part> = 0 extends 1 & Part
  ? never
  : [Exclude<Part, object | Nil> | Extract<Part, readonly unknown[]>] extends [never]
    ? KeyProblem<To, NonNullable<Part>, AnyKey<NonNullable<Part>>>
    : Problem<'an obj rule must give an object'>;

type KeyProblem<To, Part, Key> = Key extends string | number
  ? Key extends AnyKey<To>
    ? MoveProblem<`${Key}`, AnyValue<Part, Key>, AnyValue<To, Key>>
    : Problem<`'${string extends Key ? 'any key' : Key}' would leak, as the target does not declare it`>
  : never;

/** The keys that every member of the union has. A whole target counts as every key, for targets that are unions. */
type Always<To, Part> = 0 extends 1 & Part
  ? never
  : [Extract<Part, Nil>] extends [never]
    ?
        | Quoted<RequiredKey<Pick<Part, keyof Part>>>
        | (Box<Part> extends Box<To> ? Needed<To> & string : never)
    : never;

type LooseKey<To, Part, Key> = Key extends keyof Part & keyof To
  ? `${MoveTraits<Part[Key], To[Key]>} ${Quoted<Key>}`
  : never;

export type ObjRule<
  To,
  Given,
  Mark,
  Part = Awaited<Given>,
  Key = Named<AnyKey<NonNullable<Part>>>,
> = Rule<
  Always<To, Part>,
  | `${'maybe' | 'joins'} ${Quoted<Key>}`
  | `${AsyncTrait<Given>} an obj rule`
  | Mark
  | LooseKey<To, Part, RequiredKey<Pick<Part, keyof Part>>>
> & {};
