import type { Converter } from '../../converter/types/converter.js';
import type { Checked } from '../../converter/types/define.js';
import type { Pair } from '../../converter/types/pair.js';
import type { ColumnProblems, Known, Text } from './rows.js';

/** An object's keys as rows. The prefix keeps a key such as `length` apart from the members of an array. */
type RowsOf<Table> = Table extends readonly unknown[]
  ? Table
  : { [Key in keyof Table & (string | number) as `row ${Key}`]: [Key, Table[Key]] };

type Problems<Wire, Domain, Table> =
  | ColumnProblems<RowsOf<Table>, 0, Wire, 'entry', 'wire member'>
  | ColumnProblems<RowsOf<Table>, 1, Domain, 'entry', 'domain member'>
  | KeyProblems<Wire, Wire, Table>;

type KeyProblems<Wire, Needed, Table> = Table extends readonly unknown[]
  ? never
  :
      | `the wire member ${Text<Exclude<Needed, string>>} is not text: give a list of [wire, domain] entries`
      | `the wire has no member '${Exclude<Text<keyof Table>, Text<Extract<Wire, Needed | string>>>}'`;

type OpenProblems<Wire, Table> =
  | ColumnProblems<RowsOf<Table>, 0, Known<Wire>, 'entry', 'wire member'>
  | KeyProblems<Wire, Known<Wire>, Table>;

/** What no entry names. A closed enum has no such member, so a value that comes anyway is unknown. */
type Others<Wire> = [Wire] extends [Known<Wire>] ? unknown : Exclude<Wire, Known<Wire>>;

type Tables<Wire, Domain> =
  { readonly [Key in Text<Wire>]?: Domain } | readonly (readonly [Wire, Domain])[];

/** The second call of `enumMap`. */
export interface DefineEnumMap<Wire, Domain> {
  /** One way: several members may become one, and `fallback` takes those that the type leaves open. */
  <const Table extends Tables<Wire, Domain>, Ctx = undefined>(
    table: Checked<Table, OpenProblems<Wire, Table>>,
    options: { readonly fallback: Domain | ((member: Others<Wire>, ctx: Ctx) => Domain) },
  ): Converter<Wire, Domain, Ctx>;

  <const Table extends Tables<Wire, Domain>>(
    table: Checked<Table, Problems<Wire, Domain, Table>>,
  ): Pair<Wire, Domain>;
}
