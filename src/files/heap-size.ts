import { getHeapStatistics } from 'node:v8';

/** V8's limit includes its space for new objects, in which nothing stays. */
const YOUNG_GENERATION = 48 * 2 ** 20;

/** Gives the most bytes that lasting values may take. */
export function readHeapSize(): number {
  // Bun reports a limit, but is not held to it.
  if (process.versions.bun) return Number.POSITIVE_INFINITY;
  const limit = getHeapStatistics().heap_size_limit;
  return Math.max(limit - YOUNG_GENERATION, limit / 2);
}
