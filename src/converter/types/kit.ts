import type { PathArg, Place, Quoted, Slot } from '../../core/path-types.js';
import type { AnyKey, Anything, Guarded, Or, Problem, Unguarded } from '../../core/type-tools.js';
import type { PassThrough } from './converter.js';
import type { CopyArg, CopyNotes, CopyStyle } from './copy-check.js';
import type {
  AsyncTrait,
  FieldRule,
  MoveProblem,
  MoveTraits,
  ReadsNote,
  Returned,
  Sources,
  SourcesArg,
  StepArgs,
  StepProblem,
  StepTraits,
  TargetArg,
  Value,
} from './field-check.js';
import type { Carried, Fit, Slots, Unranked } from './kit-fit.js';
import type { Branches } from './list-check.js';
import type { ObjProblem, ObjRule } from './obj-check.js';
import type { AnyPair } from './pair.js';
import type { StepNotes } from './patch-notes.js';
import type { Adds, NotesOf, OnlyReverse, Rule, Rules } from './rule.js';

/** What a callback should give. It only guides inference, so that literals stay literal; the checks come after. */
type Hint<T> = T | undefined | PromiseLike<T | undefined>;

/** The callback that a target path wants. As a conditional type, it is filled in before the callback is read. */
export type Guide<To, Key, Args extends unknown[]> = [Key] extends [unknown]
  ? (...values: Args) => Hint<Slot<To, Key>>
  : never;

type IgnoreArg<From, Key> = Key extends `${AnyKey<From> & (string | number)}`
  ? Key
  :
      | (AnyKey<From> & string)
      | Problem<`ignore names '${Key & string}', which the source does not have`>;

type SkipArg<To, Key> = Key extends unknown ? TargetArg<To, Key, never> : never;

/** Calling a pair is calling its forward direction, which is seldom what a rule of the reverse one means. */
type BarePair<Key extends string, Step, Mark> = Mark extends OnlyReverse
  ? Step extends AnyPair
    ? keyof PassThrough extends keyof Step
      ? never
      : Problem<`the step for '${Key}' is a bare pair, in the reverse kit: write .reverse or .forward`>
    : never
  : never;

type Stray<R, Mark> = R extends unknown
  ? [Extract<NotesOf<R>, OnlyReverse>, Mark] extends [Mark, Extract<NotesOf<R>, OnlyReverse>]
    ? never
    : 'wrong a when holds a rule of the other direction'
  : never;

type BranchKit<From, To, Ctx, Seen, Mark> = [Mark] extends [never]
  ? OwnKit<From, To, Ctx, Seen>
  : Makers<From, To, Ctx, Seen, Mark>;

// The stated variances spare the compiler from working them out, which costs more than a small converter does.
export interface Field<in out From, in out To, in out Ctx, in out Mark> {
  /** Sets a target path from a source path, or from a function of the whole source. */
  <Key extends string, Source extends string | object = never>(
    to: TargetArg<
      To,
      Key,
      Source extends string
        ? MoveProblem<Key, Value<From, Source>, Slot<To, Key>>
        :
            | StepProblem<Key, Source, [from: From, ctx: Ctx], Slot<To, Key>>
            | BarePair<Key, Source, Mark>
    >,
    from:
      | (Source extends string ? PathArg<From, Source> : Source)
      | Guide<To, Key, [from: From, ctx: Ctx]>,
  ): [Source] extends [string]
    ? FieldRule<
        To,
        Key,
        Value<From, Source>,
        MoveTraits<Value<From, Source>, Slot<To, Key>>,
        ReadsNote<Source> | Mark
      >
    : FieldRule<
        To,
        Key,
        Awaited<Returned<Source>>,
        StepTraits<Source, [from: From, ctx: Ctx], Slot<To, Key>>,
        `computed ${Place<Key>}` | Mark
      >;

  /** Sets a target path from one source path, or a list of them, through a function, a converter or a pair. */
  <Key extends string, const Paths extends Sources, Step = never>(
    to: TargetArg<
      To,
      Key,
      Or<
        BarePair<Key, Step, Mark>,
        StepProblem<Key, Step, StepArgs<From, Paths, Ctx>, Slot<To, Key>>
      >
    >,
    from: SourcesArg<From, Paths>,
    step: Step | Guide<To, Key, StepArgs<From, Paths, Ctx>>,
  ): FieldRule<
    To,
    Key,
    Awaited<Returned<Step>>,
    StepTraits<Step, StepArgs<From, Paths, Ctx>, Slot<To, Key>>,
    ReadsNote<Paths> | StepNotes<From, Key, Paths, Step> | Mark
  >;
}

export type CopyIn<From, To, Style extends CopyStyle, Mark> = <Key extends string>(
  ...keys: CopyArg<From, To, Key, Style>[]
) => Rule<Quoted<Key>, CopyNotes<From, To, Key, Style> | Mark>;

export interface Copy<in out From, in out To, in out Mark> extends CopyIn<From, To, 'same', Mark> {
  /** Fills `placedBy` from `placed_by`. */
  readonly snake: CopyIn<From, To, 'snake', Mark>;
  /** Fills `placedBy` from `placed-by`. */
  readonly kebab: CopyIn<From, To, 'kebab', Mark>;
  /** Fills `placedBy` from `PlacedBy`. */
  readonly pascal: CopyIn<From, To, 'pascal', Mark>;
  /** Fills `placed_by` from `placedBy`. */
  readonly camel: CopyIn<From, To, 'camel', Mark>;
}

/** The members of a `Kit`. `Mark` is a note that each of its rules gets. */
export interface Makers<in out From, in out To, in out Ctx, in out Seen, in out Mark = never> {
  /** Sets one target field. */
  readonly field: Field<From, To, Ctx, Mark>;
  /** Copies keys that have one name on both sides. They are keys, not paths. */
  readonly copy: Copy<From, To, Mark>;
  /** Sets several fields from one function. It runs after the `field` and `copy` rules. */
  readonly obj: <Part extends Hint<Partial<To>> | Anything = never>(
    fn: ((from: From, ctx: Ctx, to: Partial<To>) => Part) &
      NoInfer<Or<ObjProblem<To, Awaited<Part>>, unknown>>,
  ) => ObjRule<To, Part, Mark>;
  /** Runs before any field is read. Throw from it to refuse the source. */
  readonly pre: <Out>(
    fn: (from: From, ctx: Ctx) => Out,
  ) => Rule<never, `${AsyncTrait<Out>} a pre hook` | Mark>;
  /** Runs after the defaults, and may change the target. */
  readonly post: <Out>(
    fn: (from: From, ctx: Ctx, to: Seen) => Out,
  ) => Rule<never, `${AsyncTrait<Out>} a post hook` | Mark>;
  /** Gives further objects. The converter then returns a `Many`. */
  readonly add: <Out extends readonly unknown[] | PromiseLike<readonly unknown[]>>(
    fn: (from: From, ctx: Ctx, to: Seen) => Out,
  ) => Rule<never, Adds<Awaited<Out>[number]> | `${AsyncTrait<Out>} an add rule` | Mark>;
  /** Applies rules only if a test holds. Given as a function, a branch gets a kit whose source a type guard narrows. */
  readonly when: <
    Test extends (from: From, ctx: Ctx) => unknown,
    const Then extends Rules = [],
    const Else extends Rules = [],
  >(
    test: Test,
    rules: Then | ((kit: BranchKit<Guarded<From, Test>, To, Ctx, Seen, Mark>) => Then),
    otherwise?: Else | ((kit: BranchKit<Unguarded<From, Test>, To, Ctx, Seen, Mark>) => Else),
  ) => Branches<
    To,
    Then,
    Else,
    | `${AsyncTrait<Returned<Test>>} the test of a when`
    | Mark
    | Stray<Then[number] | Else[number], Mark>
  >;
  /** Names source keys that are left unread on purpose, for `strictSource`. */
  readonly ignore: <Key extends string>(
    ...keys: IgnoreArg<From, Key>[]
  ) => Rule<never, `reads ${Key}` | Mark>;
  /** Names target keys or paths that are left unset on purpose. A required key needs the option `into`. */
  readonly skip: <Key extends string>(
    ...keys: SkipArg<To, Key>[]
  ) => Rule<never, `skips ${Place<Key>}` | Mark>;
}

/** A maker, hidden from the comparison of two kits: `Fit` decides that. */
type Hidden<Name extends keyof Makers<0, 0, 0, 0>, From, To, Ctx, Seen> = [
  Carried<From, To, Ctx, Seen>,
  Unranked<From>,
  Unranked<To>,
  Unranked<Ctx>,
  Unranked<Seen>,
] extends [Carried<infer F, infer T, infer C, infer S>, 0, 0, 0, 0]
  ? Makers<F, T, C, S>[Name]
  : never;

interface SharedKit<From, To, Ctx, Seen, Takes, Gives> extends Fit<From, Takes, Gives, Seen> {
  readonly field: Hidden<'field', From, To, Ctx, Seen>;
  readonly copy: Hidden<'copy', From, To, Ctx, Seen>;
  readonly obj: Hidden<'obj', From, To, Ctx, Seen>;
  readonly pre: Hidden<'pre', From, To, Ctx, Seen>;
  readonly post: Hidden<'post', From, To, Ctx, Seen>;
  readonly add: Hidden<'add', From, To, Ctx, Seen>;
  readonly when: Hidden<'when', From, To, Ctx, Seen>;
  readonly ignore: Hidden<'ignore', From, To, Ctx, Seen>;
  readonly skip: Hidden<'skip', From, To, Ctx, Seen>;
}

/**
 * The rule makers that a definition is given. `Seen` is the target as `post` and `add` see it, which is partial under
 * `'warn'` and `'ignore'`. A shared list takes the kit of any converter whose types extend its own.
 *
 * @example
 * ```ts
 * import { createConverter, type Kit } from 'mapwright';
 *
 * type Row = { id: number; created_by: string };
 * type Entity = { id: number; createdBy: string };
 *
 * const audited = ({ copy }: Kit<Row, Entity>) => [copy('id'), copy.snake('createdBy')] as const;
 * const toEntity = createConverter<Row, Entity>()((kit) => [...audited(kit)]);
 * ```
 */
export type Kit<From, To, Ctx = undefined, Seen = To> = SharedKit<
  From,
  To,
  Ctx,
  Seen,
  Slots<To>,
  [Ctx] extends [undefined] ? unknown : Ctx
>;

/** The kit that a definition is given. Its makers also work where a whole type is a type parameter. */
export type OwnKit<From, To, Ctx, Seen> = Makers<From, To, Ctx, Seen> & Kit<From, To, Ctx, Seen>;
