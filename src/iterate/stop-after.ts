import type { Control, LoopOperation } from '../engine/loop/stage.js';

/** Ends the loop with the item that makes up the count, so that nothing is read after it. */
export function stopAfter(count: number, control: Control): LoopOperation {
  if (count === 0) control.done = true;
  return {
    kind: 'map',
    mayStop: true,
    fn: (item, _ctx, index) => {
      if (index + 1 >= count) control.done = true;
      return item;
    },
  };
}
