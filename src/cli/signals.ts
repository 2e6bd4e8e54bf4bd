import { Interrupted } from './errors.js';

export interface SignalListener {
  /** Aborts at the first signal. */
  readonly signal: AbortSignal;
  /** Aborts at the second. */
  readonly forced: AbortSignal;
  /** Standard input, which is opened only if it is read. */
  readonly stdin: AsyncIterable<Uint8Array | string>;
  close(): void;
}

/** Turns the signals that ask a process to stop into aborts, so that a command can clean up. */
export function listenForSignals(): SignalListener {
  const first = new AbortController();
  const second = new AbortController();
  let input: NodeJS.ReadStream | undefined;

  const onSignal = (name: 'SIGINT' | 'SIGTERM'): void => {
    const isSecond = first.signal.aborted;
    // The third gets the system's own treatment.
    if (isSecond) close();
    (isSecond ? second : first).abort(new Interrupted(name));
  };
  const close = (): void => {
    process.off('SIGINT', onSignal).off('SIGTERM', onSignal);
    // A pending read would keep the process alive after the command has ended.
    input?.destroy();
  };
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);

  const stdin = {
    [Symbol.asyncIterator]() {
      input = process.stdin;
      return input[Symbol.asyncIterator]();
    },
  };
  return { signal: first.signal, forced: second.signal, stdin, close };
}
