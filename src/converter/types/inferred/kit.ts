// The rule makers of a definition whose target is inferred. Their arguments are checked as those of
// the first kit are, against a target that takes any value. Each rule also has its `Entry`.

import type { ResultFor } from '../../../core/async-mark.js';
import type {
  Argument,
  Arguments,
  PathArg,
  Quoted,
  Read,
  Split,
} from '../../../core/path-types.js';
import type { Casing } from '../../../util/casing.js';
import type { AnyKey, Box, Guarded, Or, Problem, Unguarded } from '../../../util/type-tools.js';
import type { KeyCall, KeyOrStep, KeysCall, TwoCall, WantedCopyStep } from '../copy.js';
import type { SourcePath, StepAt } from '../copy-check.js';
import type {
  Callback,
  RuleOf,
  SourceCall,
  SourcesCheck,
  StepCall,
  WantedFunction,
  WantedStep,
} from '../field.js';
import type { IncludeCall, IncludeOptions } from '../include.js';
import type { TargetOf, Without } from '../include-check.js';
import type { AsyncNote, Makers } from '../kit.js';
import type { Branches } from '../list-check.js';
import type { ObjProblem, ObjRule } from '../obj-check.js';
import type { RemovalNote } from '../patch-notes.js';
import type { ShapeLink } from '../rest.js';
import type { AnyRule, NotesOf, PlainRule, Rule, Rules, SetsOf, Tag } from '../rule.js';
import type { EachPath, Returned, Sources, StepArgs } from '../step-check.js';
import type { EntriesIn, EntriesOf, Entry, EntryAt } from './entry.js';

/** A target that takes any value at one path. */
type OpenAt<Path> =
  Split<Path> extends [infer Key extends string, infer Mark, infer Rest]
    ? { [Name in Key]?: Mark extends '' ? unknown : OpenAt<Rest> }
    : never;

/** A target that takes these keys of a `copy`. Editors offer the others, which are the source's. */
type OpenTo<From, Keys, Style> = {
  [Key in
    | (Keys & string)
    | Extract<ShapeLink<keyof From, Style>, readonly [unknown, string]>[1]]?: unknown;
};

/**
 * The notes of a field. Whether a patch may remove its key matters only if an option requires it.
 */
type FieldNotes<From, Key, Paths, Step, Value> =
  | EntryAt<Key, Value>
  | IfRequired<
      undefined extends Value
        ? RemovalNote<From, Key, Paths, Step, Tag['mayBeUndefined'], true>
        : never
    >;

/** Holds notes that count only where an option makes their key required. */
export interface IfRequired<Notes> {
  readonly ifRequired: Notes;
}

type MoveNotes<From, Key, Path> = FieldNotes<From, Key, Path, never, Read<From, Path, true>>;
type StepNotes<
  From,
  Key,
  Paths,
  Step,
  Input = StepArgs<From, Paths, unknown, true>[0],
> = FieldNotes<From, Key, Paths, Step, ResultOf<Step, Input>>;

/**
 * The compiler reads only the last signature of an overloaded step, which may not be the one that
 * runs.
 */
type ResultOf<Step, Input> =
  Box<Step> extends Box<(value: Input, ...rest: never[]) => Returned<Step>>
    ? Awaited<ResultFor<Input, Returned<Step>>>
    : unknown;

type FunctionNotes<From, Key, Fn> = StepNotes<From, Key, never, Fn, From>;

type CopyNotes<From, Key, Style> = Key extends string
  ? MoveNotes<From, Quoted<Key>, SourcePath<Key, Style>>
  : never;

type CopyStepNotes<From, Keys, Key, Step, Style> = Key extends string
  ? StepNotes<
      From,
      Quoted<Key>,
      SourcePath<Key, Style>,
      StepAt<From, Keys, SourcePath<Key, Style>, Step>
    >
  : never;

interface Field<in out From, in out Ctx> {
  /** Sets a target path from a source path, or from a function of the whole source. */
  <Key extends string, Source extends string | object = never>(
    to: Argument<Key, SourceCall<From, OpenAt<Key>, Ctx, Key, Source, true, never>>,
    from: [Or<Source, object>] extends [string]
      ? PathArg<From, Source, true>
      : Callback<Source, Key, WantedFunction<From, OpenAt<Key>, Ctx, Key>>,
  ): RuleOf<
    Key,
    SourceCall<From, OpenAt<Key>, Ctx, Key, Source, true, never>,
    [Source] extends [string] ? MoveNotes<From, Key, Source> : FunctionNotes<From, Key, Source>
  >;

  /** Sets a target path from one source path, or a list of them, through a step. */
  <Key extends string, const Paths extends Sources, Step = never>(
    to: Argument<Key, StepCall<From, OpenAt<Key>, Ctx, Key, Paths, Step, true, never>>,
    from: Argument<Paths, SourcesCheck<From, Paths, true>>,
    step: Callback<Step, Key, WantedStep<From, OpenAt<Key>, Ctx, Key, Paths, true>>,
  ): RuleOf<
    Key,
    StepCall<From, OpenAt<Key>, Ctx, Key, Paths, Step, true, never>,
    StepNotes<From, Key, Paths, Step>
  >;
}

type OpenToTwo<From, Keys, Second, Style> = OpenTo<
  From,
  EachPath<Keys> | Extract<Second, string>,
  Style
>;

interface CopyIn<in out From, in out Ctx, in out Style> {
  /** Copies a key, or each key of a list, through a step. */
  <const Keys extends Sources, Second extends string | object = never>(
    keys: Argument<
      Keys,
      TwoCall<From, OpenToTwo<From, Keys, Second, Style>, Ctx, Keys, Second, Style, true, never>
    >,
    step: KeyOrStep<
      Second,
      Keys,
      KeyCall<From, OpenTo<From, Second, Style>, Second, Style, true>,
      WantedCopyStep<From, OpenTo<From, EachPath<Keys>, Style>, Ctx, Keys, Style>
    >,
  ): RuleOf<
    Keys,
    TwoCall<From, OpenToTwo<From, Keys, Second, Style>, Ctx, Keys, Second, Style, true, never>,
    [Second] extends [string]
      ? CopyNotes<From, Keys | Second, Style>
      : CopyStepNotes<From, Keys, EachPath<Keys>, Second, Style>
  >;

  <const Keys extends unknown[]>(
    ...keys: Arguments<Keys, KeysCall<From, OpenTo<From, Keys[number], Style>, Keys, Style, true>>
  ): RuleOf<
    Keys,
    KeysCall<From, OpenTo<From, Keys[number], Style>, Keys, Style, true>,
    CopyNotes<From, Keys[number], Style>
  >;

  /** Only for a declared target. */
  readonly rest: Refused<'rest cannot fill an inferred target, where a new secret would pass: declare the target, or name the keys in copy'>;
}

/** The problem is reported at the rule, since an argument of the type `any` fits any parameter. */
type Refused<Sentence extends string> = (
  ...given: unknown[]
) => Rule<never, `${Tag['problem']} ${Sentence}`>;

type Copy<From, Ctx> = CopyIn<From, Ctx, 'same'> & {
  readonly [Style in Casing]: CopyIn<From, Ctx, Style>;
};

/** A hook cannot know the type that is being inferred, and must not change what it says. */
type Seen = Readonly<Record<string, unknown>>;

type PartProblem<Part> =
  string extends AnyKey<NonNullable<Part>>
    ? Problem<'obj gives a dictionary, so the compiler cannot infer the keys of the target: declare the target'>
    : ObjProblem<OpenFor<Part>, Part, true>;

type OpenFor<Part> = { [Key in AnyKey<NonNullable<Part>>]?: unknown };

type IncludeOf<From, Ctx, Included, Except> = IncludeCall<
  From,
  Without<TargetOf<Included>, Except>,
  Ctx,
  Included,
  Except,
  never
>;

/** The entries of its two branches become those of the `when`. */
type WhenRule<
  Then extends Rules,
  Else extends Rules,
  Notes,
  Both extends AnyRule = Branches<unknown, Then, Else, Notes>,
> = PlainRule<SetsOf<Both>, Exclude<NotesOf<Both>, Entry> | EntriesOf<Then | Else>>;

export interface InferringKit<in out From, in out Ctx>
  extends Pick<Makers<From, unknown, Ctx, Seen, true>, 'pre' | 'post' | 'add' | 'ignore'> {
  /** Sets one target field. */
  readonly field: Field<From, Ctx>;
  /** Copies keys that have one name on both sides. They are keys, not paths. */
  readonly copy: Copy<From, Ctx>;
  /** Takes in the rules, hooks and defaults of another converter. */
  readonly include: <Included, const Except extends readonly string[] = []>(
    converter: Argument<Included, IncludeOf<From, Ctx, Included, Except[number]>>,
    ...options: IncludeOptions<Included, Except>
  ) => RuleOf<
    Included,
    IncludeOf<From, Ctx, Included, Except[number]>,
    EntriesIn<Without<TargetOf<Included>, Except[number]>>
  >;
  /** Sets several fields from one function. It runs after the `field` and `copy` rules. */
  readonly obj: <Part = never>(
    fn: ((from: From, ctx: Ctx, to: Seen) => Part) &
      NoInfer<Or<PartProblem<Awaited<Part>>, unknown>>,
  ) => ObjRule<OpenFor<Awaited<Part>>, Part, EntriesIn<Awaited<Part>>>;
  /** Applies rules only if a test holds. A key that only one branch sets is optional. */
  readonly when: <
    Test extends (from: From, ctx: Ctx) => unknown,
    const Then extends Rules = [],
    const Else extends Rules = [],
  >(
    test: Test,
    rules: Then | ((kit: InferringKit<Guarded<From, Test>, Ctx>) => Then),
    otherwise?: Else | ((kit: InferringKit<Unguarded<From, Test>, Ctx>) => Else),
  ) => WhenRule<Then, Else, AsyncNote<Returned<Test>, 'the test of a when'>>;
  /** Only for a declared target. */
  readonly skip: Refused<'an inferred target has only the keys that rules set, so there is none to skip'>;
}
