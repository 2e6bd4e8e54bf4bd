/** A wrong call: the flags, the config file or the mapping. The exit code is 2. */
export class UsageError extends Error {}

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
 * The run was stopped from outside. The exit code is the one that a shell gives for that signal.
 */
export class Interrupted extends Error {
  constructor(readonly signal: 'SIGINT' | 'SIGTERM') {
    super(`stopped by ${signal}`);
  }
}

export function chooseExitCode(error: unknown): number {
  if (error instanceof Interrupted) return error.signal === 'SIGINT' ? 130 : 143;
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
