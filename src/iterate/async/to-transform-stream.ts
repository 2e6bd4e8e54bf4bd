import type { Source } from '../../compose/types/transformer.js';
import { Cursor, ignore } from '../../core/cursor.js';
import { assertFunction, definitionError } from '../../core/issues.js';
import { openSource } from '../../core/sources.js';
import { isPromise } from '../../util/brands.js';
import type { Signal } from '../sources/stoppable.js';
import { Inbox } from './inbox.js';
import type { StreamPair } from './web-streams.js';

/**
 * Makes a step or a sequence of steps into the two ends that `pipeThrough` takes. It works only as fast as it is
 * read, and errors and cancellation pass both ways. Each result serves one stream.
 *
 * @example
 * ```ts
 * import { map, toTransformStream } from 'mapwright';
 *
 * const lengthsOf = (words: ReadableStream<string>): ReadableStream<number> =>
 *   words.pipeThrough(toTransformStream(map((word: string) => word.length)));
 * ```
 */
export function toTransformStream<In, Out, Ctx>(
  steps: (input: AsyncIterable<In>, ctx: Ctx) => Source<Out>,
  ...ctx: undefined extends Ctx ? [ctx?: NoInfer<Ctx>] : [ctx: NoInfer<Ctx>]
): StreamPair<In, Out>;
export function toTransformStream(
  steps: (input: AsyncIterable<unknown>, ctx: unknown) => unknown,
  ctx?: unknown,
): unknown {
  assertFunction(steps, 'the argument of toTransformStream');
  const inbox = new Inbox();
  const cursor = new Cursor(checked(steps(inbox, ctx)));
  let writing: { error(reason: unknown): void };
  let reading: { error(reason: unknown): void };
  let over = false;

  const stop = (reason: unknown): Promise<void> => {
    over = true;
    const closing = cursor.close();
    inbox.fail(reason);
    return closing;
  };
  const stopWrites = (reason: unknown): Promise<void> => {
    writing.error(reason);
    return stop(reason);
  };
  const abort = (reason: unknown): void => {
    reading.error(reason);
    stop(reason).catch(ignore);
  };

  const writable = new WritableStream({
    start(controller) {
      writing = controller;
      // The sink's `abort` waits for the write in progress, which may wait for a reader. The signal does not.
      const { signal } = controller as { signal?: Signal };
      signal?.addEventListener('abort', () => abort(signal.reason));
    },
    write: (chunk) => inbox.write(chunk),
    close: () => inbox.end(),
    abort,
  });
  const readable = new ReadableStream(
    {
      start(controller) {
        reading = controller;
      },
      async pull(controller) {
        try {
          const result = await cursor.next();
          if (over) return;
          if (!result.done) return controller.enqueue(result.value);
          controller.close();
          await stopWrites(new TypeError('the steps have ended, and take no more chunks'));
        } catch (thrown) {
          if (over) return;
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

function checked(output: unknown): unknown {
  if (isPromise(output)) {
    output.catch(ignore);
    throw definitionError(
      'toTransformStream takes steps that give items, but got a reducer or an async function',
    );
  }
  openSource(output);
  return output;
}
