import type { OwnStep } from '../../core/shape.js';
import type { ItemCallback } from '../../engine/loop/stage.js';
import { createOperator } from '../create-operator.js';

/**
 * Makes the operator that collects items, and gives them as an array after each one that passes
 * `isLast`.
 */
export function createChunker(isLast: ItemCallback): OwnStep {
  return createOperator({
    output: 'chunked',
    operations: (control) => {
      let chunk: unknown[] = [];
      const collect: ItemCallback = (item, ctx, index) => {
        chunk.push(item);
        return isLast(item, ctx, index);
      };
      const release = (): unknown[] => {
        const full = chunk;
        chunk = [];
        return full;
      };
      control.flush = () => (chunk.length ? release() : undefined);
      return [
        { kind: 'filter', fn: collect },
        { kind: 'map', fn: release },
      ];
    },
  });
}
