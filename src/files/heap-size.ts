import { getHeapStatistics } from 'node:v8';

/** Gives the most bytes that the heap may grow to. Bun reports a figure but is not held to it. */
export function readHeapSize(): number {
  return process.versions.bun ? Number.POSITIVE_INFINITY : getHeapStatistics().heap_size_limit;
}
