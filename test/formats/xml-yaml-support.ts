import fc from 'fast-check';
import { readRecords } from 'mapwright/files';

/** The sizes of the pieces, used in a ring. */
export const cuts = fc.array(fc.integer({ min: 1, max: 40 }), { minLength: 1, maxLength: 6 });

export async function readCut(text, format, sizes, options = {}) {
  const bytes = Buffer.from(text);
  const pieces = [];
  for (let at = 0; at < bytes.length; at += pieces.at(-1).length) {
    pieces.push(bytes.subarray(at, at + sizes[pieces.length % sizes.length]));
  }
  const records = [];
  for await (const record of readRecords(pieces, { format, ...options })) records.push(record);
  return records;
}

/** Takes some records from an input that has no end. */
export async function takeFromEndless(head, repeated, count, options) {
  function* endless() {
    yield Buffer.from(head);
    for (let fed = 0; fed < 2_000_000; fed += repeated.length) yield Buffer.from(repeated);
    throw new Error('read far beyond what was needed');
  }
  const records = [];
  for await (const record of readRecords(endless(), options))
    if (records.push(record) === count) break;
  return records;
}

export function faultOf(work) {
  try {
    work();
  } catch (error) {
    return error;
  }
  throw new Error('nothing was thrown');
}
