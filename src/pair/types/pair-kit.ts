import type {
  CopyNotes,
  CopyProblem,
  CopyStyle,
  MoveNotes,
  SourceKey,
} from '../../converter/types/copy-check.js';
import type {
  FieldRule,
  MoveProblem,
  MoveTraits,
  ReadsNote,
  Returned,
  StepProblem,
  StepTraits,
  TargetArg,
  Value,
} from '../../converter/types/field-check.js';
import type { Guide, Makers, OwnKit } from '../../converter/types/kit.js';
import type { AnyPair } from '../../converter/types/pair.js';
import type { StepNotes } from '../../converter/types/patch-notes.js';
import type { OnlyReverse, Rule } from '../../converter/types/rule.js';
import type { At, PathProblem, Place, Quoted, Slot } from '../../core/path-types.js';
import type { Or, Problem } from '../../core/type-tools.js';

declare const ways: unique symbol;

/** A rule of a pair that serves both directions: it is the rule `Forward` one way, and `Reverse` the other. */
export interface PairRule<out Forward, out Reverse> {
  /** Known to the compiler only. */
  readonly [ways]: readonly [Forward, Reverse];
}

// Conditional, or the compiler would print this name and not the sentence.
type OneWay<Key> = Key extends string
  ? Problem<`the rule for '${Key}' goes one way only: give it a pair, or use forward.field and reverse.field`>
  : never;

type WireArg<Wire, Path> = [PathProblem<Wire, Path>] extends [never]
  ? TargetArg<Wire, Path, never>
  : PathProblem<Wire, Path>;

type BadPath<T, Path> = Path extends string ? PathProblem<T, Path> : never;

/** A rule with a bad path is reported at that path. It adds no further fault to its list. */
type IfSound<Wire, Domain, Key, Path, Both> = [BadPath<Wire, Path> | BadPath<Domain, Key>] extends [
  never,
]
  ? Both
  : PairRule<Rule<Place<Key>, never>, Rule<Place<Path>, never>>;

type Args<From, Path, Ctx> = [value: Value<From, Path>, ctx: Ctx];
type Back<Step> = Step extends AnyPair ? Step['reverse'] : never;

type MoveFault<From, To, Key extends string, Path> = [BadPath<To, Key>] extends [never]
  ? MoveProblem<Key, Value<From, Path>, Slot<To, Key>>
  : never;
type Moved<From, To, Key extends string, Path> = FieldRule<
  To,
  Key,
  Value<From, Path>,
  MoveTraits<Value<From, Path>, Slot<To, Key>>,
  ReadsNote<Path>
>;

type StepFault<From, To, Ctx, Key extends string, Path, Step> = [
  BadPath<To, Key> | BadPath<From, Path>,
] extends [never]
  ? StepProblem<Key, Step, Args<From, Path, Ctx>, Slot<To, Key>>
  : never;
type Stepped<From, To, Ctx, Key extends string, Path, Step> = FieldRule<
  To,
  Key,
  Awaited<Returned<Step>>,
  StepTraits<Step, Args<From, Path, Ctx>, Slot<To, Key>>,
  ReadsNote<Path> | StepNotes<From, Key, Path, Step>
>;

/** Each path is read in one direction and written in the other, so both must pass as source and as target. */
export interface PairField<in out Wire, in out Domain, in out Ctx> {
  /** Ties a domain path to a wire path. */
  <Key extends string, Path extends string | object>(
    domain: TargetArg<
      Domain,
      Key,
      Path extends string
        ? Or<MoveFault<Wire, Domain, Key, Path>, MoveFault<Domain, Wire, Path, Key>>
        : OneWay<Key>,
      true
    >,
    wire: Path extends string ? WireArg<Wire, Path> : Path,
  ): IfSound<
    Wire,
    Domain,
    Key,
    Path,
    PairRule<Moved<Wire, Domain, Key, Path>, Moved<Domain, Wire, Path & string, Key>>
  >;

  /** Ties a domain path to a wire path through a pair. */
  <Key extends string, Path extends string, Step = never>(
    domain: TargetArg<
      Domain,
      Key,
      [Step] extends [AnyPair]
        ? Or<
            StepFault<Wire, Domain, Ctx, Key, Path, Step>,
            StepFault<Domain, Wire, Ctx, Path, Key, Back<Step>>
          >
        : OneWay<Key>,
      true
    >,
    wire: WireArg<Wire, Path>,
    pair: Step | Guide<Domain, Key, Args<Wire, Path, Ctx>>,
  ): IfSound<
    Wire,
    Domain,
    Key,
    Path,
    PairRule<
      Stepped<Wire, Domain, Ctx, Key, Path, Step>,
      Stepped<Domain, Wire, Ctx, Path, Key, Back<Step>>
    >
  >;
}

type CopyFault<Wire, Domain, Key extends string, Style extends CopyStyle> = Or<
  CopyProblem<Wire, Domain, Key, Style>,
  MoveProblem<SourceKey<Key, Style>, At<Domain, Key>, At<Wire, SourceKey<Key, Style>, never>>
>;

type CopyArg<Wire, Domain, Key extends string, Style extends CopyStyle> = Key extends unknown
  ? [CopyFault<Wire, Domain, Key, Style>] extends [never]
    ? Key
    : CopyFault<Wire, Domain, Key, Style>
  : never;

type CopiedBack<Wire, Domain, Key extends string, Style extends CopyStyle> = Key extends unknown
  ? MoveNotes<Domain, Wire, SourceKey<Key, Style>, Key>
  : never;

type PairCopyIn<Wire, Domain, Style extends CopyStyle> = <Key extends string>(
  ...keys: CopyArg<Wire, Domain, Key, Style>[]
) => PairRule<
  Rule<Quoted<Key>, CopyNotes<Wire, Domain, Key, Style>>,
  Rule<
    Quoted<Key extends unknown ? SourceKey<Key, Style> : never>,
    CopiedBack<Wire, Domain, Key, Style>
  >
>;

export interface PairCopy<in out Wire, in out Domain> extends PairCopyIn<Wire, Domain, 'same'> {
  /** Ties `placedBy` to `placed_by`. */
  readonly snake: PairCopyIn<Wire, Domain, 'snake'>;
  /** Ties `placedBy` to `placed-by`. */
  readonly kebab: PairCopyIn<Wire, Domain, 'kebab'>;
  /** Ties `placedBy` to `PlacedBy`. */
  readonly pascal: PairCopyIn<Wire, Domain, 'pascal'>;
  /** Ties `placed_by` to `placedBy`. */
  readonly camel: PairCopyIn<Wire, Domain, 'camel'>;
}

/**
 * The rule makers that the definition of a pair is given. It also types a shared list of a pair's rules.
 *
 * @example
 * ```ts
 * import type { PairKit } from 'mapwright';
 *
 * const keyed = ({ field }: PairKit<{ user_id: number }, { id: number }>) => [field('id', 'user_id')] as const;
 * ```
 */
export interface PairKit<
  in out Wire,
  in out Domain,
  in out Ctx = undefined,
  in out SeenDomain = Domain,
  in out SeenWire = Wire,
> {
  /** Ties a field of the domain to one of the wire, in both directions. */
  readonly field: PairField<Wire, Domain, Ctx>;
  /** Ties keys that have one name on both sides. */
  readonly copy: PairCopy<Wire, Domain>;
  /** A whole kit for rules from the wire to the domain only. */
  readonly forward: OwnKit<Wire, Domain, Ctx, SeenDomain>;
  /** A whole kit for rules from the domain to the wire only. */
  readonly reverse: Makers<Domain, Wire, Ctx, SeenWire, OnlyReverse>;
}
