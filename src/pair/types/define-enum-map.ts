import type { Converter } from '../../converter/types/converter.js';
import type { Pair } from '../../converter/types/pair.js';
import type { Naming, OneOf, Refusal } from '../../converter/types/sentence.js';
import type { ColumnProblem, FirstProblem, Known, Text } from './rows.js';

/**
 * An object's keys as rows: `{ A: 'on' }` gives `{ 'row A': ['A', 'on'] }`. The prefix keeps a key
 * such as `length` apart from the members of an array.
 */
type RowsOf<Table> = Table extends readonly unknown[]
  ? Table
  : { [Key in keyof Table & (string | number) as `row ${Key}`]: [Key, Table[Key]] };

type TwoWayProblem<Wire, Domain, Table> = FirstProblem<
  [
    KeyProblem<Wire, Wire, Table>,
    ColumnProblem<RowsOf<Table>, 0, Wire, 'entry', 'wire member'>,
    ColumnProblem<RowsOf<Table>, 1, Domain, 'entry', 'domain member'>,
  ]
>;

type OneWayProblem<Wire, Table> = FirstProblem<
  [
    KeyProblem<Wire, Known<Wire>, Table>,
    ColumnProblem<RowsOf<Table>, 0, Known<Wire>, 'entry', 'wire member'>,
  ]
>;

type KeyProblem<Wire, Needed, Table> = Table extends readonly unknown[]
  ? never
  : FirstProblem<
      [
        `the wire member ${Text<Exclude<Needed, string>>} is not text: give a list of [wire, domain] entries`,
        `the wire has no ${Naming<'member', Exclude<Text<keyof Table>, Text<Extract<Wire, Needed | string>>>>}`,
      ]
    >;

/** The table if it has no problem, or else a type that it does not fit. */
type CheckedTable<Wire, Table, Sentence> = [Sentence] extends [never]
  ? Table
  : NoInfer<BlameOneEntry<Wire, Table, Sentence>>;

/**
 * A message about the whole argument starts by printing the table. One about an entry gets to the
 * sentence at once: `Type 'string' is not assignable to type '{ readonly "no entry for…'`.
 */
type BlameOneEntry<Wire, Table, Sentence> = Table extends readonly unknown[]
  ? readonly [Refusal<Sentence>, ...unknown[]]
  : KeyHints<Wire> &
      ([keyof Table] extends [never]
        ? Refusal<Sentence>
        : { readonly [Key in OneOf<keyof Table> & PropertyKey]: Refusal<Sentence> });

/** Lets an editor complete the keys of a table that is not finished. */
type KeyHints<Wire> = { readonly [Key in Text<Known<Wire>>]?: unknown };

/**
 * What no entry names. A closed enum has no such member, so a value that comes anyway is unknown.
 */
type Others<Wire> = [Wire] extends [Known<Wire>] ? unknown : Exclude<Wire, Known<Wire>>;

type Tables<Wire, Domain> =
  { readonly [Key in Text<Wire>]?: Domain } | readonly (readonly [Wire, Domain])[];

/**
 * The second call of `enumMap`. A declaration file names it where the first call is exported alone.
 *
 * @example
 * ```ts
 * import { type DefineEnumMap, enumMap } from 'mapwright/strict';
 *
 * const defineSwitch: DefineEnumMap<'Y' | 'N', boolean> = enumMap<'Y' | 'N', boolean>();
 * ```
 */
export interface DefineEnumMap<Wire, Domain> {
  /**
   * One way: several members may become one, and `fallback` takes those that the type leaves open.
   */
  <const Table extends Tables<Wire, Domain>, Ctx = undefined>(
    table: CheckedTable<Wire, Table, OneWayProblem<Wire, Table>>,
    options: { readonly fallback: Domain | ((member: Others<Wire>, ctx: Ctx) => Domain) },
  ): Converter<Wire, Domain, Ctx>;

  <const Table extends Tables<Wire, Domain>>(
    table: CheckedTable<Wire, Table, TwoWayProblem<Wire, Domain, Table>>,
  ): Pair<Wire, Domain>;
}
