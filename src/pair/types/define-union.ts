import type { Callable, Converter } from '../../converter/types/converter.js';
import type { Checked } from '../../converter/types/define.js';
import type { Returned } from '../../converter/types/field-check.js';
import type { AnyPair, Pair, TwoWay } from '../../converter/types/pair.js';
import type { AnyKey, Box, MayBePromise, Problem } from '../../core/type-tools.js';
import type { ColumnProblems, Known, Text } from './rows.js';

/** The values of a tag, with `undefined` for a member that lacks it. */
type Tags<T, Tag> = T extends unknown ? (Tag extends keyof T ? T[Tag] : undefined) : never;

type Spelled<Value> = Value extends undefined ? 'undefined' : Text<Value>;

/** The members of a union whose tag can be this text. */
type Member<T, Tag, Name> = T extends unknown
  ? Name extends Spelled<Tags<T, Tag>>
    ? T
    : never
  : never;

/** Member by member, since an open tag such as `string` would swallow the literals of the others. */
type KnownNames<T, Tag> = T extends unknown ? Text<Known<Tags<T, Tag>>> : never;
type OpenNames<T, Tag> = [KnownNames<T, Tag>] extends [never]
  ? Text<Tags<T, Tag>>
  : KnownNames<T, Tag>;

/** The members whose tag can be absent, or a value that is not among `Names`. */
type Unmatched<T, Tag, Names> = T extends unknown
  ? [Spelled<Tags<T, Tag>>] extends [Names]
    ? never
    : T
  : never;

type Untagged<T, Tag extends PropertyKey> = T extends unknown ? Omit<T, Tag> : never;

type Branches<From, To, Ctx, Tag, Names extends string> = {
  readonly [Name in Names]?: (from: Member<From, Tag, Name>, ctx: Ctx) => To | PromiseLike<To>;
};

type BranchProblems<Names extends string, Given> =
  | `no branch for the tag '${Exclude<string extends Names ? never : Names, Text<keyof Given>>}'`
  | `the source has no tag '${Exclude<Text<keyof Given>, Names>}'`;

type Unless<Problems> = [Problems] extends [never] ? unknown : Problem<Problems & string>;

/** A branch that awaits makes the union give a promise for its tag only. `await` takes both. */
type Awaiting<From, To, Ctx> = Callable<From, To | Promise<To>, Ctx>;

type Carries<Step, From, To, Ctx> =
  Box<Step> extends Box<(from: From, ctx: Ctx) => To | PromiseLike<To>> ? true : false;

type RowProblem<
  From,
  To,
  Ctx,
  Tag extends PropertyKey,
  Other extends PropertyKey,
  Row,
> = Row extends readonly [infer Wire, infer Domain, infer Step]
  ? Step extends AnyPair
    ? Carries<
        Step['forward'],
        Member<From, Tag, Spelled<Wire>>,
        Untagged<Member<To, Other, Spelled<Domain>>, Other>,
        Ctx
      > extends true
      ? Carries<
          Step['reverse'],
          Member<To, Other, Spelled<Domain>>,
          Untagged<Member<From, Tag, Spelled<Wire>>, Tag>,
          Ctx
        > extends true
        ? never
        : `in reverse, the pair for the tag '${Spelled<Domain>}' does not fit its members`
      : `the pair for the tag '${Spelled<Wire>}' does not fit its members`
    : `the branch for the tag '${Spelled<Wire>}' goes one way only: give it a pair`
  : never;

/** A member that lacks the tag's key needs a row with the tag `undefined`. */
type UntaggedProblem<T, Tag, Given, Side extends string> = Tag extends keyof T
  ? never
  : undefined extends Given
    ? never
    : `no branch for the ${Side} tag 'undefined'`;

type Ways<Step> = Step extends AnyPair ? Step['forward'] | Step['reverse'] : never;

/** The second call of `createUnion`. */
export interface DefineUnion<in out From, in out To, in out Ctx> {
  /** One way: the key of the tag, and a function or converter for each of its values. */
  <Tag extends keyof From & string, Given>(
    tag: Tag,
    branches: Given &
      NoInfer<Branches<From, To, Ctx, Tag, Text<From[Tag]>>> &
      NoInfer<Unless<unknown extends Given ? never : BranchProblems<Text<From[Tag]>, Given>>>,
  ): MayBePromise<Returned<Given[keyof Given]>> extends true
    ? Awaiting<From, To, Ctx>
    : Converter<From, To, Ctx>;

  /** One way and open: `fallback` takes the members that have no branch, or no tag. */
  <Tag extends AnyKey<From> & string, Given, Rest extends To | PromiseLike<To>>(
    tag: Tag,
    branches: Given &
      NoInfer<Branches<From, To, Ctx, Tag, OpenNames<From, Tag>>> &
      NoInfer<
        Unless<`the source has no tag '${Exclude<Text<keyof Given>, OpenNames<From, Tag>>}'`>
      >,
    options: {
      readonly fallback: (from: NoInfer<Unmatched<From, Tag, Text<keyof Given>>>, ctx: Ctx) => Rest;
    },
  ): MayBePromise<Returned<Given[keyof Given]> | Rest> extends true
    ? Awaiting<From, To, Ctx>
    : Converter<From, To, Ctx>;

  /** Both ways: the keys of the two tags, and rows of `[wire tag, domain tag, pair]`. The pairs leave the tags out. */
  <
    Tag extends (keyof From | AnyKey<From>) & string,
    Other extends (keyof To | AnyKey<To>) & string,
    const Rows extends readonly (readonly [Tags<From, Tag>, Tags<To, Other>, unknown])[],
  >(
    tags: readonly [Tag, Other],
    rows: Checked<
      Rows,
      | ColumnProblems<Rows, 0, Tags<From, Tag>, 'branch', 'wire tag'>
      | ColumnProblems<Rows, 1, Tags<To, Other>, 'branch', 'domain tag'>
      | UntaggedProblem<From, Tag, Rows[number][0], 'wire'>
      | UntaggedProblem<To, Other, Rows[number][1], 'domain'>
      | RowProblem<From, To, Ctx, Tag, Other, Rows[number]>
    >,
  ): MayBePromise<Returned<Ways<Rows[number][2]>>> extends true
    ? TwoWay<Awaiting<From, To, Ctx>, Awaiting<To, From, Ctx>>
    : Pair<From, To, Ctx>;
}
