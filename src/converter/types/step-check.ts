// Whether a function fits its field. Each check gives the rule or a `Problem`, and settles a result
// of the target's own type first: that is quick, and decidable in generic code.

import type { Many } from '../../core/many.js';
import type {
  Canonical,
  PlainKey,
  Read,
  SourceProblem,
  TargetProblem,
  TargetValue,
} from '../../core/path-types.js';
import type {
  Box,
  IfDecided,
  IsSame,
  IsSurelyAlike,
  MayBePromise,
  Nil,
  Nothing,
  Or,
  Peek,
  Problem,
} from '../../util/type-tools.js';
import type { SourceAdvice } from './advice.js';
import type { PassThrough } from './converter.js';
import type { DictionaryProblem } from './dictionary-check.js';
import type { FieldRule, IsSimpleTarget, ReadsNote } from './field-rule.js';
import type { FallbackOf, HelperResult } from './helper-result.js';
import type { Leak, SureLeak } from './leak.js';
import type { LeakProblem, RuleWithProblem, Tolerated, UnionKeyProblem } from './move-check.js';
import type { ForResult, PartialNote, RemovalNote, StepNotes } from './patch-notes.js';
import type { Tag, TakesContext, TakesPromise } from './rule.js';
import type { Mismatch, WrongType } from './wrong-type.js';

export type Returned<Step> = Step extends (...values: never) => infer Value ? Value : never;

export type Sources = string | readonly string[];
export type EachPath<Paths> = Paths extends readonly string[] ? Paths[number] : Paths;

/** What a step is called with. */
export type StepArgs<From, Paths, Ctx, Strict> = [Paths] extends [string]
  ? [value: SourceValue<From, Paths, Strict>, ctx: Ctx]
  : {
        -readonly [Index in keyof Paths]: SourceValue<From, Paths[Index], Strict>;
      } extends infer Values extends unknown[]
    ? Values
    : never;

type SourceValue<From, Path, Strict> =
  Path extends PlainKey<From>
    ? From[Path & keyof From]
    : [SourceProblem<From, Path, Strict>] extends [never]
      ? Read<From, Path, Strict>
      : // biome-ignore lint/suspicious/noExplicitAny: the path is an error already, and its step must add none
        any;

/**
 * The check of `field(Key, Paths, Step)`. `Step` is `never` in the compiler's first pass, which
 * leaves out a function whose parameters it has yet to type.
 */
export type CheckStep<From, To, Ctx, Key extends string, Paths, Step, Strict> = [Step] extends [
  never,
]
  ? RuleWithProblem
  : [SourceProblem<From, EachPath<Paths>, Strict>] extends [never]
    ? CheckCall<
        From,
        To,
        Key,
        Step,
        StepArgs<From, Paths, Ctx, Strict>,
        Strict,
        Paths,
        | ReadsNote<EachPath<Paths>>
        | PartialNote<To, Key, Paths, Strict>
        | ForResult<Key, StepNotes<From, Key, Paths, Step> | ContextNote<Step>>
      >
    : RuleWithProblem;

/** The check of `field(Key, Fn)`, where the function takes the whole source. */
export type CheckFunction<From, To, Ctx, Key extends string, Fn, Strict> = [Fn] extends [never]
  ? RuleWithProblem
  : CheckCall<
      From,
      To,
      Key,
      Fn,
      [from: From, ctx: Ctx],
      Strict,
      never,
      `${Tag['leftOutOfPatch']} ${Canonical<Key>}` | ContextNote<Fn>
    >;

export type ContextNote<Step> = Step extends (value: never) => unknown ? never : TakesContext;

type CheckCall<From, To, Key extends string, Step, Args extends unknown[], Strict, Paths, Notes> = (
  IsSimpleTarget<To, Key> extends true
    ? CallProblem<Key, Step, Args, To[Key & keyof To], Strict, Paths>
    : [TargetProblem<To, Key>] extends [never]
      ? Or<
          UnionKeyProblem<Key, Strict>,
          CallProblem<Key, Step, Args, TargetValue<To, Key>, Strict, Paths>
        >
      : RuleWithProblem
) extends infer Found
  ? [Found] extends [never]
    ? StepRule<
        From,
        To,
        Key,
        Step,
        Args,
        Strict,
        Paths,
        Notes,
        TargetValue<To, Key>,
        Returned<Step>
      >
    : Found
  : never;

/**
 * Our helpers give an absent value for an absent source. Of any other function, that is unknown.
 */
type StepRule<
  From,
  To,
  Key extends string,
  Step,
  Args extends unknown[],
  Strict,
  Paths,
  Notes,
  Target,
  Result,
  Traits = StepTraits<Step, Args, Target, Strict>,
> = FieldRule<
  From,
  To,
  Key,
  'safe' extends keyof Step ? Paths : never,
  Awaited<Result>,
  Traits,
  | Notes
  | PromiseNote<Key, Result, Target, Strict>
  | RemovalNote<From, Key, Paths, Step, Traits, Strict>
>;

type Takes<Args extends unknown[], Out> = Box<(...values: Args) => Out>;
type Awaitable<T> = T | PromiseLike<T>;

type CallProblem<Key extends string, Step, Args extends unknown[], Target, Strict, Paths> =
  Box<Step> extends Takes<Args, Awaitable<Target | Tolerated<Key>>>
    ? Or<
        IsSurelyAlike<Returned<Step>, Target, Strict> extends true
          ? never
          : ResultProblem<Key, Step, Args[0], Awaited<Returned<Step>>, Target, Strict>,
        Strict extends true ? StrictProblem<Key, Step, Args, Target, Paths> : never
      >
    : Box<Step> extends Takes<Args, unknown>
      ? Or<
          AddsProblem<Key, Awaited<Returned<Step>>>,
          WrongType<Key, Awaited<Returned<Step>>, Target>
        >
      : InputProblem<Key, Step, Args, Target>;

type StrictProblem<Key extends string, Step, Args extends unknown[], Target, Paths> = Or<
  'safe' extends keyof Step ? HelperProblem<Key, Step, Args[0], Target> : never,
  SecondParameterProblem<Key, Step, Args, Paths>
>;

type HelperProblem<Key extends string, Step, Source, Target> = Or<
  LeakProblem<Key, SureLeak<HelperResult<Step, Source, Awaited<Returned<Step>>>, Target, Key>>,
  keyof PassThrough extends keyof Step
    ? LeakProblem<Key, SureLeak<FallbackOf<Step>, Target, Key>, 'remove it from the fallback'>
    : never
>;

type AnnotateAdvice = "drop it, or use a function annotated to return the target's type";

/** The root entry trusts what a function gives, unless it is a helper that hands its input on. */
type ResultProblem<
  Key extends string,
  Step,
  Source,
  Value,
  Target,
  Strict,
> = keyof PassThrough extends keyof Step
  ? Or<
      LeakProblem<Key, Leak<Returned<Step>, Target, Strict, Key>>,
      DictionaryProblem<Key, Source, Value, Target, Strict>
    >
  : Or<
      'safe' extends keyof Step ? IfDecided<AddsProblem<Key, Value>, Key> : never,
      Strict extends true
        ? Or<
            LeakProblem<Key, Leak<Moved<Source, Value, Target>, Target, true, Key>, AnnotateAdvice>,
            DictionaryProblem<Key, 'safe' extends keyof Step ? Source : never, Value, Target, true>
          >
        : never
    >;

/**
 * What a step gives. A generic function hides that: its declared result, such as `unknown[]`, does
 * not fit though the call does. It is then taken to hand its source on, alone or in a list.
 */
type Moved<Source, Value, Target> =
  Box<Value> extends Box<Target | Nil>
    ? Value
    : Extract<Source, Target> | Extract<NonNullable<Source>[], Target>;

type AddsProblem<Key extends string, Value> = 0 extends 1 & Value
  ? never
  : [Extract<Value, Many<unknown> | readonly Many<unknown>[]>] extends [readonly never[]]
    ? never
    : Problem<`the step for '${Key}' adds objects, which would be lost: wrap its result in getPrimary`>;

/**
 * A converter that declares no context still hands on its parent's, which may be any object. So
 * `(n: number, digits = 2) => …` would get that object as `digits`.
 */
type SecondParameterProblem<Key extends string, Step, Args extends unknown[], Paths> = [
  Paths,
] extends [string]
  ? Step extends (value: never, second: infer Second) => unknown
    ? IsSame<Second, Args[1]> extends true
      ? never
      : Box<Nothing> extends Box<Second>
        ? never
        : [Args[1], IsOwnContext<Step, Second>] extends [undefined, false]
          ? Problem<`a parent's context would fill the second parameter of the step for '${Key}': wrap it, as in (value) => step(value)`>
          : never
    : never
  : never;

type IsOwnContext<Step, Second> = ['safe', Second] extends [keyof Step, object | undefined]
  ? true
  : false;

type InputProblem<Key extends string, Step, Args extends unknown[], Target> = Step extends (
  ...values: infer Wanted
) => unknown
  ? [Args, Box<Step>] extends [[unknown, unknown], Takes<[Args[0], never], unknown>]
    ? Mismatch<
        `the step for '${Key}' needs a context, or a second value, that it is not given`,
        Wanted[1],
        Args[1]
      >
    : Mismatch<
        `the step for '${Key}' does not accept its source${SourceAdvice<Args[0], Wanted[0], Target>}`,
        Wanted[0],
        Args[0]
      >
  : Problem<`the step for '${Key}' must be a function`>;

/** In generic code, only `IsPromise` can tell a `Promise<T>` from a `T`. So it comes first. */
type StepTraits<Step, Args extends unknown[], Target, Strict> =
  IsOnlyResultPromise<Returned<Step>, Target, Strict> extends true
    ? AbsentTraits<Step, Args, Target> | Tag['isAsync']
    : Box<Step> extends Takes<Args, Target>
      ? IsSurelyAlike<Returned<Step>, Target, Strict> extends true
        ? never
        : AsyncTrait<Returned<Step>>
      : AbsentTraits<Step, Args, Target> | Unless<Step, Takes<Args, Target | Nil>, Tag['isAsync']>;

type AbsentTraits<Step, Args extends unknown[], Target> =
  | Unless<Step, Takes<Args, Awaitable<Target | null>>, Tag['mayBeUndefined']>
  | Unless<Step, Takes<Args, Awaitable<Target | undefined>>, Tag['mayBeNull']>;

type IsOnlyResultPromise<Result, Target, Known> =
  IsPromise<Target, Known> extends true ? false : IsPromise<Result, Known>;

/** Whether some member is seen to be a promise. A type parameter is not. */
type IsPromise<T, Known> =
  Peek<T, 'then', Known> extends (...values: never) => unknown ? true : false;

type Unless<Step, Fit, Trait> = Box<Step> extends Fit ? never : Trait;

export type AsyncTrait<Value> = MayBePromise<Value> extends true ? Tag['isAsync'] : never;

/** An async converter awaits what a function gives, even for a field of type `Promise<number>`. */
type PromiseNote<Key, Result, Target, Strict> =
  | IsPromise<Target, Strict>
  | IsPromise<Result, Strict> extends true
  ? TakesPromise<Box<Awaited<Result>> extends Box<Target | Nil> ? never : Key>
  : never;
