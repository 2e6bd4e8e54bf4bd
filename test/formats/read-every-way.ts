import { readRecords } from 'mapwright/files';
import { expect } from 'vitest';
import { collect, randomChunks } from '../files/support.js';

/**
 * Reads text whole and in pieces, which must agree. It gives the records or the error's message,
 * and the codes of the warnings.
 */
export async function readEveryWay(text: string, options: object) {
  const results = [];
  for (const chunks of [[text], [...text], randomChunks(text)]) {
    const warnings = [];
    const onWarning = ({ code }) => warnings.push(code);
    const all = collect(readRecords(chunks as never, { onWarning, ...options }));
    results.push({ records: await all.catch((error) => error.message), warnings });
  }
  expect(results.slice(1)).toEqual([results[0], results[0]]);
  return results[0];
}

export const quietly = (records) => ({ records, warnings: [] });
