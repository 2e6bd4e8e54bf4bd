import { Interrupted, STOP_SIGNALS, type StopSignal } from './errors.js';

export interface SignalListener {
  /** Aborts at the first signal. */
  readonly signal: AbortSignal;
  /** Aborts at the second. */
  readonly forced: AbortSignal;
  /** Standard input, which is opened only if it is read. */
  readonly stdin: AsyncIterable<Uint8Array | string>;
  /** Lets a signal end the process during work that has no pause in which to hear one. */
  interruptibly<Result>(work: () => Promise<Result>): Promise<Result>;
  close(): void;
}

/** Turns the signals that ask a process to stop into aborts, so that a command can clean up. */
export function listenForSignals(): SignalListener {
  const first = new AbortController();
  const second = new AbortController();
  let input: NodeJS.ReadStream | undefined;
  // A tool that listens for SIGHUP itself means something else by it, such as reopening its logs.
  const names = Object.keys(STOP_SIGNALS).filter(
    (name) => name !== 'SIGHUP' || process.listenerCount(name) === 0,
  );

  const onSignal = (name: StopSignal): void => {
    const isSecond = first.signal.aborted;
    // The third gets the system's own treatment.
    if (isSecond) close();
    (isSecond ? second : first).abort(new Interrupted(name));
  };
  const listen = (): void => {
    for (const name of names) process.on(name, onSignal);
  };
  const stopListening = (): void => {
    for (const name of names) process.off(name, onSignal);
  };
  const interruptibly = <Result>(work: () => Promise<Result>): Promise<Result> => {
    stopListening();
    return work().finally(listen);
  };
  const close = (): void => {
    stopListening();
    // A pending read would keep the process alive after the command has ended.
    input?.destroy();
  };
  listen();

  const stdin = {
    [Symbol.asyncIterator]() {
      input = process.stdin;
      return input[Symbol.asyncIterator]();
    },
  };
  return { signal: first.signal, forced: second.signal, stdin, interruptibly, close };
}
