import { ASYNC_STAGE } from '../../core/marks.js';
import type { OwnStep } from '../../core/shape.js';
import type { ChunkLimits } from '../operators/open-chunk.js';
import type { Signal } from '../sources/stoppable-iterator.js';
import type { ErrorOptions } from '../types/error-options.js';

/**
 * What an operator that waits was made of. A runner that must follow each record through it reads
 * this, and so does a reducer of reducers.
 */
export type AsyncStage = CallStage | TimedChunkStage;

/** Awaits a call for each item. `map` gives the results, and `visit` the items themselves. */
export interface CallStage {
  readonly kind: 'map' | 'visit';
  readonly fn: OwnStep;
  readonly concurrency: number;
  readonly ordered: boolean;
  readonly signal: Signal | undefined;
  readonly errorOptions: ErrorOptions;
}

export interface TimedChunkStage {
  readonly kind: 'chunk';
  readonly limits: ChunkLimits;
  readonly maxWait: number;
}

export function getAsyncStage(part: unknown): AsyncStage | undefined {
  return (part as { [ASYNC_STAGE]?: AsyncStage } | undefined)?.[ASYNC_STAGE];
}
