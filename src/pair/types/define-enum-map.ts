import type { Converter } from '../../converter/types/converter.js';
import type { Pair } from '../../converter/types/pair.js';
import type { Naming, OneOf, Refusal } from '../../converter/types/sentence.js';
import type { Nothing } from '../../util/type-tools.js';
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
type CheckedTable<Wire, Domain, Table, Sentence> = [Sentence] extends [never]
  ? Table
  : Blame<Wire, Domain, Table, Sentence>;

/**
 * An empty table passes for an open type, which has no member to name. Otherwise it has no entry to
 * blame, and nor has one with a wrong or half-written entry, for which `Table` is its constraint.
 */
type Blame<Wire, Domain, Table, Sentence> = [keyof Table, Nothing] extends [
  never,
  Refusal<Sentence>,
]
  ? Table
  : Tables<Wire, Domain> extends Table
    ? UnfinishedTable<Sentence, Wire, Domain>
    : NoInfer<BlameOneEntry<Wire, Table, Sentence>>;

declare const unfinished: unique symbol;

/**
 * Nothing fits this type, but an editor completes keys and values from it. It would offer the
 * sentence of a `Refusal` as a key, and does not offer a symbol.
 */
type UnfinishedTable<Sentence, Wire, Domain> = { readonly [unfinished]: Sentence } & (
  | { readonly [Key in Text<Known<Wire>>]?: Domain }
  | Entries<Wire, Domain>
);

/**
 * A message about the whole argument starts by printing the table. One about an entry gets to the
 * sentence at once: `Type 'string' is not assignable to type '{ readonly "no entry for…'`.
 */
type BlameOneEntry<Wire, Table, Sentence> = Table extends readonly unknown[]
  ? readonly [Refusal<Sentence>, ...unknown[]]
  : KeyHints<Wire> & { readonly [Key in OneOf<keyof Table> & PropertyKey]: Refusal<Sentence> };

/** Lets an editor complete the keys of a table that is not finished. */
type KeyHints<Wire> = { readonly [Key in Text<Known<Wire>>]?: unknown };

/**
 * What no entry names. A closed enum has no such member, so a value that comes anyway is unknown.
 */
type Others<Wire> = [Wire] extends [Known<Wire>] ? unknown : Exclude<Wire, Known<Wire>>;

type Entries<Wire, Domain> = readonly (readonly [Wire, Domain])[];

type Tables<Wire, Domain> = { readonly [Key in Text<Wire>]?: Domain } | Entries<Wire, Domain>;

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
    table: CheckedTable<Wire, Domain, Table, OneWayProblem<Wire, Table>>,
    options: { readonly fallback: Domain | ((member: Others<Wire>, ctx: Ctx) => Domain) },
  ): Converter<Wire, Domain, Ctx>;

  <const Table extends Tables<Wire, Domain>>(
    table: CheckedTable<Wire, Domain, Table, TwoWayProblem<Wire, Domain, Table>>,
  ): Pair<Wire, Domain>;
}
