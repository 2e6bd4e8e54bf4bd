import { refusal } from '../core/issues.js';
import type { Fields } from '../core/objects.js';
import type { Outline } from '../formats/format.js';
import { fitColumns } from '../inspect/reads/fit-columns.js';
import { strangerCheck } from '../inspect/reads/stranger-check.js';
import type { Exchange } from './exchange.js';
import type { Served } from './served.js';

const ADVICE = 'name those that may be absent in ?optional=';

/** Gives a record as the mapping is to see it. It throws for one that would come out with nothing in its fields. */
export type Fitter = (record: unknown, index: number) => unknown;

/** Holds the header of a body, or else each of its records, against what a mapping reads. */
export function recordFitter(served: Served, { single, columns }: Outline, exchange: Exchange): Fitter | undefined {
  const optional = new URL(exchange.incoming.request.url).searchParams.get('optional')?.split(',');
  if (columns) {
    const fitRow = fitColumns(served.reads(), {
      columns,
      optional,
      errorOf: (reasons) => refusal(`${reasons}. Correct the header, or ${ADVICE}`, 'INVALID_SOURCE'),
      onMissing(error) {
        throw error;
      },
    });
    return fitRow && ((row) => fitRow(row as Fields));
  }
  const reasonFor = strangerCheck(served.reads(), single, optional);
  if (!reasonFor) return undefined;
  return (record, index) => {
    const reason = reasonFor(record);
    if (reason)
      throw refusal(`${reason}: send the records themselves, or ${ADVICE}`, 'INVALID_SOURCE', single ? [] : [index]);
    return record;
  };
}
