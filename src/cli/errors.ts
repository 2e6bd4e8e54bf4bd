/** A wrong call: the flags, the config file or the mapping. The exit code is 2. */
export class UsageError extends Error {}

/** The signals that stop a run, each with the exit code that a shell gives for it. */
export const STOP_SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 } as const;

export type StopSignal = keyof typeof STOP_SIGNALS;

/** Where a record is in its input. */
export interface RecordPosition {
  readonly file?: string | undefined;
  /** From 1. */
  readonly line?: number | undefined;
  /** From 0, among the records of its file. */
  readonly index?: number | undefined;
}

/** Bad data. The message already names the place. The exit code is 1. */
export class DataError extends Error {
  constructor(
    message: string,
    readonly place: RecordPosition = {},
    cause?: unknown,
  ) {
    super(message, { cause });
  }
}

/**
 * The run was stopped from outside.
 */
export class Interrupted extends Error {
  constructor(readonly signal: StopSignal) {
    super(`stopped by ${signal}`);
  }
}

export function chooseExitCode(error: unknown): number {
  if (error instanceof Interrupted) return STOP_SIGNALS[error.signal];
  return error instanceof UsageError ? 2 : 1;
}

/** The code of a system error, such as `ENOENT`. */
export function readErrorCode(error: unknown): unknown {
  return (error as { code?: unknown } | null | undefined)?.code;
}

export function readMessage(error: unknown): string {
  const message = (error as { message?: unknown } | null | undefined)?.message;
  if (typeof message === 'string') return message;
  return typeof error === 'string' ? error : 'something that is no error was thrown';
}
