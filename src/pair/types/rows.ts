import type { Naming, OneOf } from '../../converter/types/sentence.js';
import type { Constant } from '../../util/constants.js';
import type { IsUnion, Or } from '../../util/type-tools.js';

// The checks that enum maps and two-way unions share. Each is a list of rows that ties the
// constants of two sides.

export type Text<Member> = `${Member & Constant}`;

/** The literals among these members, without an open end such as `string & {}`. */
export type Known<Member> = Member extends unknown
  ? Record<never, never> extends Record<Text<Member>, 0>
    ? never
    : Member
  : never;

/** The rows that name each member: `[['a', 1], ['a', 2]]` gives `{ a: '0' | '1' }` for column 0. */
type RowsByMember<Rows, Column extends number> = {
  [Index in Exclude<keyof Rows, keyof unknown[]> as Text<
    Rows[Index][Column & keyof Rows[Index]]
  >]: Index;
};

type Repeated<ByMember, Member extends keyof ByMember = keyof ByMember> = Member extends string
  ? true extends IsUnion<ByMember[Member]>
    ? Member
    : never
  : never;

/**
 * The sentence for the members of a side that no row names, or else for those that two rows do.
 *
 *     ColumnProblem<[['a', 1]], 0, 'a' | 'b', 'entry', 'wire member'>
 *     // "no entry for the wire member 'b'"
 */
export type ColumnProblem<
  Rows,
  Column extends number,
  Members,
  RowNoun extends string,
  MemberNoun extends string,
  ByMember = RowsByMember<Rows, Column>,
> = Or<
  `no ${RowNoun} for the ${Naming<MemberNoun, Exclude<Text<Members>, keyof ByMember>>}`,
  `more than one ${RowNoun} for the ${Naming<MemberNoun, Repeated<ByMember>>}`
>;

/** The first of these checks that has a sentence: `FirstProblem<[never, 'a', 'b']>` is `'a'`. */
export type FirstProblem<Checks> = Checks extends [infer First, ...infer Later]
  ? [First] extends [never]
    ? FirstProblem<Later>
    : OneOf<First>
  : never;
