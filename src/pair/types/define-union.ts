import type { Callable, Converter } from '../../converter/types/converter.js';
import type { Checked } from '../../converter/types/define.js';
import type { Returned } from '../../converter/types/field-check.js';
import type { AnyPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { Box, MayBePromise, Problem } from '../../core/type-tools.js';
import type { ColumnProblems, Text } from './rows.js';

/** The members of a union whose tag can be this text. */
type Member<T, Tag extends keyof T, Name> = T extends unknown ? (Name extends Text<T[Tag]> ? T : never) : never;
type Untagged<T, Tag extends PropertyKey> = T extends unknown ? Omit<T, Tag> : never;

type Branches<From, To, Ctx, Tag extends keyof From> = {
  readonly [Name in Text<From[Tag]>]?: (from: Member<From, Tag, Name>, ctx: Ctx) => To | PromiseLike<To>;
};

type BranchProblems<Names extends string, Given> =
  | `no branch for the tag '${Exclude<string extends Names ? never : Names, Text<keyof Given>>}'`
  | `the source has no tag '${Exclude<Text<keyof Given>, Names>}'`;

type Unless<Problems> = [Problems] extends [never] ? unknown : Problem<Problems & string>;

/** A branch that awaits makes the union give a promise for its tag only. `await` takes both. */
type Awaiting<From, To, Ctx> = Callable<From, To | Promise<To>, Ctx>;

type Carries<Step, From, To, Ctx> =
  Box<Step> extends Box<(from: From, ctx: Ctx) => To | PromiseLike<To>> ? true : false;

type RowProblem<From, To, Ctx, Tag extends keyof From, Other extends keyof To, Row> = Row extends readonly [
  infer Wire,
  infer Domain,
  infer Step,
]
  ? Step extends AnyPair
    ? Carries<
        Step['forward'],
        Member<From, Tag, Text<Wire>>,
        Untagged<Member<To, Other, Text<Domain>>, Other>,
        Ctx
      > extends true
      ? Carries<
          Step['reverse'],
          Member<To, Other, Text<Domain>>,
          Untagged<Member<From, Tag, Text<Wire>>, Tag>,
          Ctx
        > extends true
        ? never
        : `in reverse, the pair for the tag '${Text<Domain>}' does not fit its members`
      : `the pair for the tag '${Text<Wire>}' does not fit its members`
    : `the branch for the tag '${Text<Wire>}' goes one way only: give it a pair`
  : never;

type Ways<Step> = Step extends AnyPair ? Step['forward'] | Step['reverse'] : never;

/** The second call of `createUnion`. */
export interface DefineUnion<in out From, in out To, in out Ctx> {
  /** One way: the key of the tag, and a function or converter for each of its values. */
  <Tag extends keyof From & string, Given>(
    tag: Tag,
    branches: Given &
      NoInfer<Branches<From, To, Ctx, Tag>> &
      NoInfer<Unless<unknown extends Given ? never : BranchProblems<Text<From[Tag]>, Given>>>,
  ): MayBePromise<Returned<Given[keyof Given]>> extends true ? Awaiting<From, To, Ctx> : Converter<From, To, Ctx>;

  /** Both ways: the keys of the two tags, and rows of `[wire tag, domain tag, pair]`. The pairs leave the tags out. */
  <
    Tag extends keyof From & string,
    Other extends keyof To & string,
    const Rows extends readonly (readonly [From[Tag], To[Other], unknown])[],
  >(
    tags: readonly [Tag, Other],
    rows: Checked<
      Rows,
      | ColumnProblems<Rows, 0, From[Tag], 'branch', 'wire tag'>
      | ColumnProblems<Rows, 1, To[Other], 'branch', 'domain tag'>
      | RowProblem<From, To, Ctx, Tag, Other, Rows[number]>
    >,
  ): MayBePromise<Returned<Ways<Rows[number][2]>>> extends true
    ? TwoWay<Awaiting<From, To, Ctx>, Awaiting<To, From, Ctx>>
    : Pair<From, To, Ctx>;
}
