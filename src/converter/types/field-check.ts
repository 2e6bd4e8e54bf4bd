import type { Many } from '../../core/many.js';
import type {
  At,
  Compound,
  Head,
  PathArg,
  PathProblem,
  Place,
  Read,
  Slot,
} from '../../core/path-types.js';
import type { Box, IsSame, IsUnion, MayBePromise, Nil, Problem } from '../../core/type-tools.js';
import type { PassThrough } from './converter.js';
import type { Leak } from './leak.js';
import type { Rule } from './rule.js';

// Whether one field's value fits its slot. A fault is a `Problem`, which takes the place of the target path's type.
// Each check is ordered so that a value of the right type is settled first: that much is decidable in generic code.

type Takes<Args extends unknown[], Out> = Box<(...values: Args) => Out>;
export type Returned<Step> = Step extends (...values: never) => infer Value ? Value : never;

/** `Advice` if the value would be accepted but for `null`, and no text otherwise. */
type IfOnlyNull<Value, Accepted, Advice> = null extends Value
  ? Box<Exclude<Value, null>> extends Box<Accepted>
    ? Advice
    : ''
  : '';

type NullValueAdvice = ', as it may be null: use nullAsUndefined or orElse';
type NullSourceAdvice = ', which may be null: use nullAsUndefined(step), or orElse before the step';

export type WrongType<
  Key extends string,
  Value,
  Target,
> = Problem<`the value for '${Key}' has the wrong type${IfOnlyNull<Value, Target | undefined, NullValueAdvice>}`> & {
  expected: Target;
  got: Value;
};

export type LeakProblem<Key extends string, Value, Target, Leaked = Leak<Value, Target>> = [
  Leaked,
] extends [never]
  ? never
  : Problem<`'${Key}${Leaked & string}' would leak, as the target does not declare it: nest a converter`>;

/** For a value that moves by reference. `undefined` is let by: the list as a whole may have a default for it. */
export type MoveProblem<Key extends string, Value, Target> =
  IsSame<Value, Target> extends true
    ? never
    : Box<Value> extends Box<Target | undefined>
      ? LeakProblem<Key, Value, Target>
      : WrongType<Key, Value, Target>;

/** For a function that is called with `Args`. */
export type StepProblem<Key extends string, Step, Args extends unknown[], Target> = [Step] extends [
  never,
]
  ? never
  : Box<Step> extends Takes<Args, Target | undefined | PromiseLike<Target | undefined>>
    ? IsSame<Returned<Step> | Nil, Target | Nil> extends true
      ? never
      : keyof PassThrough extends keyof Step
        ? LeakProblem<Key, Returned<Step>, Target>
        : 'safe' extends keyof Step
          ? AddsProblem<Key, Awaited<Returned<Step>>, never>
          : never
    : Box<Step> extends Takes<Args, unknown>
      ? AddsProblem<Key, Awaited<Returned<Step>>, WrongType<Key, Awaited<Returned<Step>>, Target>>
      : InputProblem<Key, Step, Args>;

type AddsProblem<Key extends string, Value, Otherwise> = 0 extends 1 & Value
  ? Otherwise
  : [Extract<Value, Many<unknown> | readonly Many<unknown>[]>] extends [readonly never[]]
    ? Otherwise
    : Problem<`the step for '${Key}' adds objects, which would be lost: wrap its result in getPrimary`>;

type InputProblem<Key extends string, Step, Args extends unknown[]> = Step extends (
  ...values: infer Wanted
) => unknown
  ? [Args, Box<Step>] extends [[unknown, unknown], Takes<[Args[0], never], unknown>]
    ? Problem<`the step for '${Key}' needs a context, or a second value, that it is not given`> & {
        expected: Wanted[1];
        got: Args[1];
      }
    : Problem<`the step for '${Key}' does not accept its source${IfOnlyNull<Args[0], Wanted[0] | undefined, NullSourceAdvice>}`> & {
        expected: Wanted[0];
        got: Args[0];
      }
  : Problem<`the step for '${Key}' must be a function`>;

/** `loose` where a value may be `undefined` and its slot may not. */
export type MoveTraits<Value, Target> =
  Box<Value> extends Box<Target>
    ? never
    : Box<Value> extends Box<Target | undefined>
      ? undefined extends Value
        ? 'loose'
        : never
      : never;

export type StepTraits<Step, Args extends unknown[], Target> =
  Box<Step> extends Takes<Args, Target>
    ? IsSame<Returned<Step> | Nil, Target | Nil> extends true
      ? never
      : AsyncTrait<Returned<Step>>
    : Box<Step> extends Takes<Args, Target | undefined>
      ? 'loose'
      : Box<Step> extends Takes<Args, Target | PromiseLike<Target>>
        ? 'async'
        : Box<Step> extends Takes<Args, Target | undefined | PromiseLike<Target | undefined>>
          ? 'async' | 'loose'
          : never;

export type AsyncTrait<Value> = MayBePromise<Value> extends true ? 'async' : never;

/** The type of the parameter that takes a target path: the path itself, unless it or its value is at fault. */
export type TargetArg<To, Key, Fault, Reads = false> = [
  PathProblem<To, Key, 'target', Reads>,
] extends [never]
  ? [Fault] extends [never]
    ? Key
    : Fault
  : PathProblem<To, Key, 'target', Reads>;

/** What a path gives, or `never` if it is no path: that fault is reported at the path. */
export type Value<From, Path> = Path extends Compound ? ValueAt<From, Path> : At<From, Path>;
type ValueAt<From, Path> = [PathProblem<From, Path>] extends [never] ? Read<From, Path> : never;

export type Sources = string | readonly string[];

type EachPath<Paths> = Paths extends readonly string[] ? Paths[number] : Paths;
type EachArg<From, Path> = Path extends unknown ? PathArg<From, Path> : never;

/** The type of the parameter that takes one source path or a list of them. A fault is reported at its own path. */
export type SourcesArg<From, Paths, Fault = PathProblem<From, EachPath<Paths>>> = [Fault] extends [
  never,
]
  ? Paths
  : [Paths] extends [string]
    ? Fault
    : EachArg<From, EachPath<Paths>> extends infer Arg
      ? readonly Arg[]
      : never;

/** What a third argument is called with. */
export type StepArgs<From, Paths, Ctx> = [Paths] extends [string]
  ? [value: Value<From, Paths>, ctx: Ctx]
  : { -readonly [Index in keyof Paths]: Value<From, Paths[Index]> } extends infer Values extends
        unknown[]
    ? Values
    : never;

export type ReadsNote<Paths> = Paths extends readonly string[] | Compound
  ? `reads ${Head<EachPath<Paths>>}`
  : `reads ${Paths & string}`;

/** Behind `?.`, a leaf with no value leaves the parent unbuilt. That is sound if the parent is optional. */
type LooseNotes<To, Key, Traits, MayBeUndefined> = Key extends `${infer Parent}?.${string}`
  ? MayBeUndefined extends true
    ?
        | ('loose' extends Traits ? `soft ${Place<Key>}` : never)
        | (undefined extends Slot<To, Parent> ? never : `loose ${Place<Parent>}`)
    : `firm ${Place<Parent>}`
  : 'loose' extends Traits
    ? `loose ${Place<Key>}`
    : never;

/** The rule for one field. A target that is a union of paths sets none of them for sure. */
export type FieldRule<To, Key extends string, Value, Traits, Notes> = [
  Traits | Extract<Key, Compound>,
] extends [never]
  ? true extends IsUnion<Key>
    ? NotedRule<To, Key, Value, Traits, Notes>
    : Rule<Key, Notes>
  : NotedRule<To, Key, Value, Traits, Notes>;

type NotedRule<To, Key extends string, Value, Traits, Notes> = Rule<
  true extends IsUnion<Key> ? never : Place<Key>,
  | Notes
  | (true extends IsUnion<Key> ? `maybe ${Place<Key>}` | `opens ${Place<Key>}` : never)
  | ('async' extends Traits ? `async the rule for '${Key}'` : never)
  | LooseNotes<To, Key, Traits, undefined extends Value ? true : false>
> & {};
