import type { Leak } from '../../converter/types/leak.js';
import type { AnyPair } from '../../converter/types/pair.js';
import type { Listed, Naming } from '../../converter/types/sentence.js';
import type { ColumnProblem, FirstProblem, Text } from '../../pair/types/rows.js';
import type { Box, IsAny, IsSame, IsUnion } from '../../util/type-tools.js';
import type { Member, OpenNames, TagName, Tags, Untagged } from './union-members.js';

// The checks of `createUnion`. Each gives a sentence, or `never`. To add one, list it in the
// `FirstProblem` of its form.

export type BranchResult<Branch> = Branch extends (...values: never) => infer Value ? Value : never;

/** The tags that have a branch. Under strict, one that may be `undefined` does not count. */
export type GivenNames<
  Branches,
  Strict,
  Name extends keyof Branches = keyof Branches,
> = Strict extends true
  ? Name extends unknown
    ? [IsAny<Branches[Name]>, undefined] extends [false, Branches[Name]]
      ? never
      : Text<Name>
    : never
  : Text<Name>;

/** The problem of a one-way union with no fallback. */
export type ClosedProblem<
  From,
  To,
  Key,
  Branches,
  Strict,
  Names = Text<Tags<From, Key>>,
> = FirstProblem<
  [
    StrayBranch<Branches, Names>,
    string extends Tags<From, Key>
      ? never
      : `no branch for the ${Naming<'tag', Exclude<Names, GivenNames<Branches, Strict>>>}`,
    MayLackTag<From, Key, Strict> extends true
      ? `the tag '${Key & string}' may be undefined: give a fallback`
      : never,
    Strict extends true ? BranchLeak<Branches, To> : never,
  ]
>;

/** The problem of a one-way union whose fallback gives `Rest`. */
export type OpenProblem<From, To, Key, Branches, Rest, Strict> = FirstProblem<
  [
    StrayBranch<Branches, OpenNames<From, Key>>,
    Strict extends true ? BranchLeak<Branches, To> : never,
    Strict extends true ? LeakProblem<'the fallback', Rest, To> : never,
  ]
>;

/** The problem of a two-way union. */
export type RowsProblem<From, To, Ctx, WireKey, DomainKey, Rows, Strict> =
  Rows extends readonly (infer Row extends readonly unknown[])[]
    ? FirstProblem<
        [
          ColumnProblem<Rows, 0, Tags<From, WireKey>, 'branch', 'wire tag'>,
          ColumnProblem<Rows, 1, Tags<To, DomainKey>, 'branch', 'domain tag'>,
          UntaggedProblem<From, WireKey, Row[0], 'wire', Strict>,
          UntaggedProblem<To, DomainKey, Row[1], 'domain', Strict>,
          RowProblem<From, To, Ctx, WireKey, DomainKey, Row, Strict>,
        ]
      >
    : never;

type StrayBranch<Branches, Names> =
  `the source has no ${Naming<'tag', Exclude<Text<keyof Branches>, Names>>}`;

/** Both entries see a member with no such key. Only the strict one sees `{ type?: 'a' }` too. */
type MayLackTag<Union, Key, Strict> = Key extends keyof Union
  ? Strict extends true
    ? undefined extends Tags<Union, Key>
      ? true
      : false
    : false
  : true;

type UntaggedProblem<Union, Key, GivenTags, Side extends string, Strict> =
  MayLackTag<Union, Key, Strict> extends true
    ? undefined extends GivenTags
      ? never
      : `no branch for the ${Side} tag 'undefined': add a row with that tag`
    : never;

type BranchLeak<Branches, To, Name extends keyof Branches = keyof Branches> = Name extends unknown
  ? LeakProblem<`the branch '${Text<Name>}'`, BranchResult<Branches[Name]>, To>
  : never;

/**
 * Names the keys that a branch gives and the target lacks.
 *
 *     LeakProblem<'the fallback', { id: 1; pin: 1 }, { id: 1 }>  // "'pin' would leak from the…"
 */
type LeakProblem<Who extends string, Value, Target> =
  IsSame<Value, Target> extends true
    ? never
    : BranchLeakSentence<Who, WithoutFirstDot<Leak<Awaited<Value>, Target, true, Who>>>;

type WithoutFirstDot<Path> = Path extends `.${infer Rest}` ? Rest : never;

type LeakAdvice = "or use a function whose return is annotated as the target's type";

type BranchLeakSentence<Who extends string, Paths extends string> = [Paths] extends [never]
  ? never
  : true extends IsUnion<Paths>
    ? `several keys would leak from ${Who}: leave out ${Listed<Paths, ' and '>}, ${LeakAdvice}`
    : `'${Paths}' would leak from ${Who}: leave it out, ${LeakAdvice}`;

type RowProblem<From, To, Ctx, WireKey, DomainKey, Row, Strict> = Row extends readonly [
  infer WireTag,
  infer DomainTag,
  infer Step,
]
  ? Step extends AnyPair
    ? FirstProblem<
        [
          DirectionProblem<
            `the pair for the tag '${TagName<WireTag>}'`,
            Step['forward'],
            Member<From, WireKey, TagName<WireTag>>,
            Member<To, DomainKey, TagName<DomainTag>>,
            DomainKey,
            Ctx,
            Strict
          >,
          DirectionProblem<
            `the reverse of the pair for the tag '${TagName<DomainTag>}'`,
            Step['reverse'],
            Member<To, DomainKey, TagName<DomainTag>>,
            Member<From, WireKey, TagName<WireTag>>,
            WireKey,
            Ctx,
            Strict
          >,
        ]
      >
    : `the branch for the tag '${TagName<WireTag>}' goes one way only: give it a pair`
  : never;

/**
 * One direction of a row must make the target's member, but for the tag, which the union writes.
 */
type DirectionProblem<Who extends string, Step, From, To, TargetKey, Ctx, Strict> =
  Box<Step> extends Box<
    (from: From, ctx: Ctx) => Untagged<To, TargetKey> | PromiseLike<Untagged<To, TargetKey>>
  >
    ? Strict extends true
      ? LeakProblem<Who, BranchResult<Step>, To>
      : never
    : `${Who} does not fit its members`;
