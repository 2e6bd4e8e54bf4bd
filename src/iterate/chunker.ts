import type { OwnStep } from '../core/shape.js';
import type { ItemCallback } from '../engine/loop/stage.js';
import { createOperator } from './create-operator.js';

/** The step that collects items, and gives them as an array after each one that passes `isLast`. */
export function chunker(isLast: ItemCallback): OwnStep {
  return createOperator({
    output: 'chunked',
    operations: (control) => {
      let held: unknown[] = [];
      const collect: ItemCallback = (item, ctx, index) => {
        held.push(item);
        return isLast(item, ctx, index);
      };
      const release = (): unknown[] => {
        const full = held;
        held = [];
        return full;
      };
      control.flush = () => (held.length ? release() : undefined);
      return [
        { kind: 'filter', fn: collect },
        { kind: 'map', fn: release },
      ];
    },
  });
}
