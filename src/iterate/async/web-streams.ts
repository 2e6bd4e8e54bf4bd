/** Stands in for the class in a project that has neither the DOM's types nor Node's. */
type FallbackTransformStream = new <In, Out>() => {
  readonly readable: AsyncIterable<Out>;
  readonly writable: {
    getWriter(): {
      write(chunk: In): Promise<void>;
      close(): Promise<void>;
      abort(reason?: unknown): Promise<void>;
    };
  };
};

// Naming the global type would not compile where it is missing. Its constructor can be looked up,
// and then applied.
declare const hostTransformStream: typeof globalThis extends { TransformStream: infer Class }
  ? Class
  : FallbackTransformStream;

/**
 * What `pipeThrough` takes: the two ends of a transform, typed as the Web streams that your project
 * knows.
 *
 * @example
 * ```ts
 * import { map, type StreamPair, toTransformStream } from 'mapwright/strict';
 *
 * const toLengths = map((text: string) => text.length);
 * const lengths: StreamPair<string, number> = toTransformStream(toLengths);
 * ```
 */
export interface StreamPair<In, Out> {
  readonly readable: InstanceType<typeof hostTransformStream<In, Out>>['readable'];
  readonly writable: InstanceType<typeof hostTransformStream<In, Out>>['writable'];
}
