// A run can succeed with nothing to show for it. Its mapping or options are then likely wrong.

import { isObject } from '../../util/objects.js';
import type { Log } from '../log.js';
import type { Counts } from './counts.js';

/** No mapping nests its result so deeply. The writer refuses a cycle. */
const MAX_DEPTH = 8;

/** Whether a result would be written as `{}`, or as objects that hold only that. */
export function isEmptyObject(value: unknown, depth = 0): boolean {
  if (!isObject(value) || Array.isArray(value) || depth > MAX_DEPTH) return false;
  if (typeof value.toJSON === 'function' || ArrayBuffer.isView(value)) return false;
  return Object.values(value).every(
    (member) => member === undefined || isEmptyObject(member, depth + 1),
  );
}

export interface Results {
  readonly counts: Counts;
  /** The mapping gave results, and each was an empty object. */
  readonly areAllEmpty: boolean;
}

/** Gives the message, if it logs one. `file` names the input, where a command has several runs. */
export function warnIfNoResults(log: Log, results: Results, file?: string): string[] {
  const warning = describe(results);
  if (!warning) return [];
  const { code, message, count } = warning;
  log.warn(file === undefined ? message : `${file}: ${message}`, { code, file, count });
  return [message];
}

function describe({
  counts: { written, rejected, filtered, skipped },
  areAllEmpty,
}: Results): { code: string; message: string; count: number } | undefined {
  if (areAllEmpty) {
    const message =
      'every result is an empty object: check the names that the mapping reads. A function is ' +
      'called on each record; to give it all of them, export sequence(toArray(), fn)';
    return { code: 'all-empty', message, count: written };
  }
  if (written > 0 || rejected === 0) return undefined;
  const others = filtered > 0 || skipped !== undefined;
  const records = others ? 'every record that was not filtered out' : 'every record';
  const message =
    `${records} was rejected, so the output has none: ` +
    'check the mapping and the options, or give --on-error stop to fail instead';
  return { code: 'all-rejected', message, count: rejected };
}
