import type { SkipOptions } from '../../core/item-error.js';
import { ASYNC_STAGE } from '../../core/marks.js';
import type { ItemCallback } from '../../engine/loop/stage.js';

/** What a `mapAsync` operator was made of, for a runner that must follow each record through it. */
export interface AsyncStage {
  readonly fn: ItemCallback;
  readonly options: SkipOptions;
}

export function getAsyncStage(part: unknown): AsyncStage | undefined {
  return (part as { [ASYNC_STAGE]?: AsyncStage } | undefined)?.[ASYNC_STAGE];
}
