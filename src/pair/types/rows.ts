import type { Constant } from '../../core/constants.js';
import type { IsUnion } from '../../core/type-tools.js';

// The checks that enum maps and two-way unions share: each is a list of rows that ties constants of two sides.

export type Text<Member> = `${Member & Constant}`;

/** The literals among these members, without an open end such as `string & {}`. */
export type Known<Member> = Member extends unknown
  ? Record<never, never> extends Record<Text<Member>, 0>
    ? never
    : Member
  : never;

type Positions<Rows, Column extends number> = {
  [Index in Exclude<keyof Rows, keyof unknown[]> as Text<
    Rows[Index][Column & keyof Rows[Index]]
  >]: Index;
};
type Repeated<By, Key extends keyof By = keyof By> = Key extends string
  ? true extends IsUnion<By[Key]>
    ? Key
    : never
  : never;

/** A sentence for each member of a side that no row names, or that two rows do. */
export type ColumnProblems<
  Rows,
  Column extends number,
  Members,
  What extends string,
  Side extends string,
> =
  | `no ${What} for the ${Side} '${Exclude<Text<Members>, keyof Positions<Rows, Column>>}'`
  | `more than one ${What} for the ${Side} '${Repeated<Positions<Rows, Column>>}'`;
