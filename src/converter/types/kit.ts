import type { PathArg, Quoted, Slot } from '../../core/path-types.js';
import type { AnyKey, Anything, Guarded, Or, Problem, Unguarded } from '../../core/type-tools.js';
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
import type { Branches } from './list-check.js';
import type { ObjProblem, ObjRule } from './obj-check.js';
import type { Adds, Rule, Rules } from './rule.js';

/** What a callback should give. It only guides inference, so that literals stay literal; the checks come after. */
type Hint<T> = T | undefined | PromiseLike<T | undefined>;

type IgnoreArg<From, Key> = Key extends `${AnyKey<From> & (string | number)}`
  ? Key
  : (AnyKey<From> & string) | Problem<`ignore names '${Key & string}', which the source does not have`>;

export interface Field<From, To, Ctx> {
  /** Sets a target path from a source path, or from a function of the whole source. */
  <Key extends string, Source extends string | object = never>(
    to: TargetArg<
      To,
      Key,
      Source extends string
        ? MoveProblem<Key, Value<From, Source>, Slot<To, Key>>
        : StepProblem<Key, Source, [from: From, ctx: Ctx], Slot<To, Key>>
    >,
    from: (Source extends string ? PathArg<From, Source> : Source) | ((from: From, ctx: Ctx) => Hint<Slot<To, Key>>),
  ): [Source] extends [string]
    ? FieldRule<To, Key, Value<From, Source>, MoveTraits<Value<From, Source>, Slot<To, Key>>, ReadsNote<Source>>
    : FieldRule<To, Key, Awaited<Returned<Source>>, StepTraits<Source, [from: From, ctx: Ctx], Slot<To, Key>>, never>;

  /** Sets a target path from one source path, or a list of them, through a function, a converter or a pair. */
  <Key extends string, const Paths extends Sources, Step = never>(
    to: TargetArg<To, Key, StepProblem<Key, Step, StepArgs<From, Paths, Ctx>, Slot<To, Key>>>,
    from: SourcesArg<From, Paths>,
    step: Step | ((...values: StepArgs<From, Paths, Ctx>) => Hint<Slot<To, Key>>),
  ): FieldRule<
    To,
    Key,
    Awaited<Returned<Step>>,
    StepTraits<Step, StepArgs<From, Paths, Ctx>, Slot<To, Key>>,
    ReadsNote<Paths>
  >;
}

export type CopyIn<From, To, Style extends CopyStyle> = <Key extends string>(
  ...keys: CopyArg<From, To, Key, Style>[]
) => Rule<Quoted<Key>, CopyNotes<From, To, Key, Style>>;

export interface Copy<From, To> extends CopyIn<From, To, 'same'> {
  /** Fills `placedBy` from `placed_by`. */
  readonly snake: CopyIn<From, To, 'snake'>;
  /** Fills `placedBy` from `placed-by`. */
  readonly kebab: CopyIn<From, To, 'kebab'>;
  /** Fills `placedBy` from `PlacedBy`. */
  readonly pascal: CopyIn<From, To, 'pascal'>;
  /** Fills `placed_by` from `placedBy`. */
  readonly camel: CopyIn<From, To, 'camel'>;
}

/**
 * The rule makers that a definition is given. `Seen` is the target as `post` and `add` see it, which is partial under
 * `'warn'` and `'ignore'`.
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
export interface Kit<From, To, Ctx = undefined, Seen = To> {
  /** Sets one target field. */
  readonly field: Field<From, To, Ctx>;
  /** Copies keys that have one name on both sides. They are keys, not paths. */
  readonly copy: Copy<From, To>;
  /** Sets several fields from one function. It runs after the `field` and `copy` rules. */
  readonly obj: <Part extends Hint<Partial<To>> | Anything = never>(
    fn: ((from: From, ctx: Ctx, to: Partial<To>) => Part) & NoInfer<Or<ObjProblem<To, Awaited<Part>>, unknown>>,
  ) => ObjRule<To, Part>;
  /** Runs before any field is read. Throw from it to refuse the source. */
  readonly pre: <Out>(fn: (from: From, ctx: Ctx) => Out) => Rule<never, `${AsyncTrait<Out>} a pre hook`>;
  /** Runs after the defaults, and may change the target. */
  readonly post: <Out>(fn: (from: From, ctx: Ctx, to: Seen) => Out) => Rule<never, `${AsyncTrait<Out>} a post hook`>;
  /** Gives further objects. The converter then returns a `Many`. */
  readonly add: <Out extends readonly unknown[] | PromiseLike<readonly unknown[]>>(
    fn: (from: From, ctx: Ctx, to: Seen) => Out,
  ) => Rule<never, Adds<Awaited<Out>[number]> | `${AsyncTrait<Out>} an add rule`>;
  /** Applies rules only if a test holds. Given as a function, a branch gets a kit whose source a type guard narrows. */
  readonly when: <
    Test extends (from: From, ctx: Ctx) => unknown,
    const Then extends Rules = [],
    const Else extends Rules = [],
  >(
    test: Test,
    rules: Then | ((kit: Kit<Guarded<From, Test>, To, Ctx, Seen>) => Then),
    otherwise?: Else | ((kit: Kit<Unguarded<From, Test>, To, Ctx, Seen>) => Else),
  ) => Branches<To, Then, Else, `${AsyncTrait<Returned<Test>>} the test of a when`>;
  /** Names source keys that are left unread on purpose, for `strictSource`. */
  readonly ignore: <Key extends string>(...keys: IgnoreArg<From, Key>[]) => Rule<never, `reads ${Key}`>;
}
