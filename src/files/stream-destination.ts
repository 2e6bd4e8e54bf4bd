import { Writable } from 'node:stream';
import { finished } from 'node:stream/promises';
import { wrongKind } from '../core/issues.js';
import type { Destination } from './atomic-file.js';
import { nameFile } from './name-file.js';

/**
 * Waits for each write, which is back-pressure. The stream is ended or destroyed, unless it is the
 * process's own.
 */
export function streamDestination(output: unknown): Destination {
  const given = output as Partial<Writable> & { getWriter?: unknown };
  if (typeof given?.write !== 'function' && typeof given?.getWriter !== 'function') {
    throw wrongKind('a path or a writable stream', output, 'INVALID_FIELD');
  }
  const stream = given.write
    ? (given as Writable)
    : Writable.fromWeb(output as Parameters<typeof Writable.fromWeb>[0]);
  const shared = (stream as unknown) === process.stdout || (stream as unknown) === process.stderr;

  // A stream that fails or closes need not call back the write in hand.
  let failure: unknown;
  let fail: ((error: unknown) => void) | undefined;
  const onError = (error: unknown): void => {
    failure ??= nameFile(error, nameStream(stream));
    fail?.(failure);
  };
  const onClose = (): void =>
    onError(new Error('The output was closed before all records were written'));
  stream.on('error', onError).on('close', onClose);
  const release = (): void => void stream.off('close', onClose).off('error', onError);

  return {
    write: (bytes) =>
      new Promise((resolve, reject) => {
        if (failure) throw failure;
        fail = reject;
        stream.write(bytes, (error) => (error ? onError(error) : resolve()));
      }),
    async commit() {
      if (failure) throw failure;
      if (!shared) await finished(stream.end(), { readable: false });
      release();
    },
    async abort(reason) {
      // After a failure the listener stays, to hear an error event that is still to come.
      if (!shared) stream.destroy(reason as Error | undefined);
      else if (!failure) release();
    },
  };
}

function nameStream(stream: Writable & { path?: unknown }): string | undefined {
  if (stream === process.stdout) return '<stdout>';
  return typeof stream.path === 'string' ? stream.path : undefined;
}
