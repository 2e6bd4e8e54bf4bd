// A run can succeed with nothing to show for it. Its mapping or options are then likely wrong.

import { isMany } from '../../core/many.js';
import type { Batch } from '../../records/origin.js';
import { isObject } from '../../util/objects.js';
import type { Counts } from './counts.js';

/** No mapping nests its result so deeply. The writer refuses a cycle. */
const MAX_DEPTH = 8;

export interface NoResults {
  readonly code: string;
  readonly message: string;
  readonly count: number;
}

/** Looks at what a mapping gives, until it has seen something. */
export class ResultWatcher {
  private hasContent = false;
  private gaveUndefined = false;

  see({ items, form }: Batch): void {
    this.gaveUndefined ||= form === 'document' && items.length === 0;
    this.hasContent ||= items.some((item) => !(isMany(item) ? item : [item]).every(isEmptyObject));
  }

  findWarning({ read, written }: Counts): NoResults | undefined {
    if (this.gaveUndefined && read > 0) {
      const message =
        'the mapping gave undefined for the whole input, so the output has no records';
      return { code: 'no-result', message, count: read };
    }
    if (this.hasContent || written === 0) return undefined;
    const message =
      'every result is an empty object: check the names that the mapping reads. A function is ' +
      'called on each record; to give it all of them, export sequence(toArray(), fn)';
    return { code: 'all-empty', message, count: written };
  }
}

export function findAllRejected(counts: Counts): NoResults | undefined {
  const { read, written, rejected } = counts;
  if (written > 0 || rejected === 0) return undefined;
  const records = rejected < read ? 'every record that was not filtered out' : 'every record';
  const message =
    `${records} was rejected, so the output has none: ` +
    'check the mapping and the options, or give --on-error stop to fail instead';
  return { code: 'all-rejected', message, count: rejected };
}

/** Whether a result would be written as `{}`, or as objects that hold only that. */
function isEmptyObject(result: unknown): boolean {
  const isEmpty = (value: unknown, depth: number): boolean => {
    if (!isObject(value) || Array.isArray(value) || depth > MAX_DEPTH) return false;
    if (typeof value.toJSON === 'function' || ArrayBuffer.isView(value)) return false;
    return Object.values(value).every((each) => each === undefined || isEmpty(each, depth + 1));
  };
  return isEmpty(result, 0);
}
