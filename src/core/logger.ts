/**
 * Hears of skipped issues on `error`. The statement form also reports progress on `debug` and
 * `info`.
 */
export interface Logger {
  debug(message: string, ...details: unknown[]): void;
  info(message: string, ...details: unknown[]): void;
  warn(message: string, ...details: unknown[]): void;
  error(message: string, ...details: unknown[]): void;
}

/** All that the checked form needs of a logger. */
export type ErrorLogger = Pick<Logger, 'error'> & Partial<Logger>;

/** What an issue does: stop the conversion, or be skipped with or without a report. */
export type ErrorHandling = 'throw' | 'warn' | 'ignore';

// The build has neither Node's types nor the browser's for its consumers, and every runtime has
// this much.
declare const console: ErrorLogger;

export function report(error: Error, logger: ErrorLogger = console): void {
  logger.error(error.message, error);
}
