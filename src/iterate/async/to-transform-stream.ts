import type { Source } from '../../compose/types/transformer.js';
import { Cursor, ignore } from '../../core/cursor.js';
import { assertFunction, definitionError } from '../../core/issues.js';
import { openSource } from '../../core/sources.js';
import { isPromise } from '../../util/brands.js';
import type { Signal } from '../sources/stoppable-iterator.js';
import { Channel } from './channel.js';
import type { StreamPair } from './web-streams.js';

/**
 * Makes an operator or a sequence of operators into the two ends that `pipeThrough` takes. It works
 * only as fast as it is read, and errors and cancellation pass both ways. Each result serves one
 * stream.
 *
 * @example
 * ```ts
 * import { map, toTransformStream } from 'mapwright/strict';
 *
 * const toLengths = (words: ReadableStream<string>): ReadableStream<number> =>
 *   words.pipeThrough(toTransformStream(map((word: string) => word.length)));
 * ```
 */
export function toTransformStream<In, Out, Ctx>(
  operators: (input: AsyncIterable<In>, ctx: Ctx) => Source<Out>,
  ...ctx: undefined extends Ctx ? [ctx?: NoInfer<Ctx>] : [ctx: NoInfer<Ctx>]
): StreamPair<In, Out>;
export function toTransformStream(
  operators: (input: AsyncIterable<unknown>, ctx: unknown) => unknown,
  ctx?: unknown,
): unknown {
  assertFunction(operators, 'the argument of toTransformStream');
  const channel = new Channel();
  const cursor = new Cursor(asSource(operators(channel, ctx)));
  let writeController: { error(reason: unknown): void };
  let readController: { error(reason: unknown): void };
  let isStopped = false;

  const stop = (reason: unknown): Promise<void> => {
    isStopped = true;
    const closing = cursor.close();
    channel.fail(reason);
    return closing;
  };
  const stopWrites = (reason: unknown): Promise<void> => {
    writeController.error(reason);
    return stop(reason);
  };
  const abort = (reason: unknown): void => {
    readController.error(reason);
    stop(reason).catch(ignore);
  };

  const writable = new WritableStream({
    start(controller) {
      writeController = controller;
      // The sink's `abort` waits for the write in progress, which may wait for a reader. The signal
      // does not.
      const { signal } = controller as { signal?: Signal };
      signal?.addEventListener('abort', () => abort(signal.reason));
    },
    write: (chunk) => channel.write(chunk),
    close: () => channel.end(),
    abort,
  });
  const readable = new ReadableStream(
    {
      start(controller) {
        readController = controller;
      },
      async pull(controller) {
        try {
          const result = await cursor.next();
          if (isStopped) return;
          if (!result.done) return controller.enqueue(result.value);
          controller.close();
          await stopWrites(new TypeError('the steps have ended, and take no more chunks'));
        } catch (thrown) {
          if (isStopped) return;
          controller.error(thrown);
          await stopWrites(thrown);
        }
      },
      cancel: stopWrites,
    },
    { highWaterMark: 0 },
  );
  return { readable, writable };
}

function asSource(output: unknown): unknown {
  if (isPromise(output)) {
    output.catch(ignore);
    throw definitionError(
      'toTransformStream takes steps that give items, but got a reducer or an async function',
    );
  }
  openSource(output);
  return output;
}
