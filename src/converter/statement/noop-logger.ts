import type { Logger } from '../../core/logger.js';

/**
 * A logger that discards every message.
 *
 * @example
 * ```ts
 * import { type Logger, noopLogger } from 'mapwright';
 *
 * const errorsOnly: Logger = { ...noopLogger, error: (message) => console.error(message) };
 * ```
 */
export const noopLogger: Logger = { debug() {}, info() {}, warn() {}, error() {} };
