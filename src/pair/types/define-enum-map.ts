import type { Checked } from '../../converter/types/define.js';
import type { Pair } from '../../converter/types/pair.js';
import type { ColumnProblems, Text } from './rows.js';

/** An object's keys as rows. The prefix keeps a key such as `length` apart from the members of an array. */
type RowsOf<Table> = Table extends readonly unknown[]
  ? Table
  : { [Key in keyof Table & (string | number) as `row ${Key}`]: [Key, Table[Key]] };

type Problems<Wire, Domain, Table> =
  | ColumnProblems<RowsOf<Table>, 0, Wire, 'entry', 'wire member'>
  | ColumnProblems<RowsOf<Table>, 1, Domain, 'entry', 'domain member'>
  | (Table extends readonly unknown[]
      ? never
      :
          | `the wire member ${Text<Exclude<Wire, string>>} is not text: give a list of [wire, domain] entries`
          | `the wire has no member '${Exclude<Text<keyof Table>, Text<Wire>>}'`);

/** The second call of `enumMap`. */
export type DefineEnumMap<Wire, Domain> = <
  const Table extends { readonly [Key in Text<Wire>]?: Domain } | readonly (readonly [Wire, Domain])[],
>(
  table: Checked<Table, Problems<Wire, Domain, Table>>,
) => Pair<Wire, Domain>;
