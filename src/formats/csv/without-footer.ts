import type { Sink } from '../format.js';

/**
 * Holds each record back until `count` more have come, so that the last `count` are never given.
 */
export function withoutFooter(sink: Sink, count: number): Sink {
  const held: [record: unknown, line: number][] = [];
  let seen = 0;
  return {
    outline: sink.outline,
    add(record, line) {
      const slot = seen++ % count;
      const oldest = held[slot];
      held[slot] = [record, line];
      if (oldest) sink.add(...oldest);
    },
  };
}
