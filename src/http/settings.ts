import { assertKnownKeys } from '../core/assert-options.js';
import { assertType, definitionError, wrongKind } from '../core/issues.js';
import type { ErrorLogger } from '../core/logger.js';
import { checkedLimits } from '../formats/limits.js';
import { isObject, MAX_DEPTH } from '../util/objects.js';
import type { HandlerLimits, HandlerOptions } from './options.js';

export type Limits = Readonly<Record<keyof HandlerLimits, number>>;

/** The options that every route shares, checked and filled in. */
export interface HandlerSettings {
  readonly limits: Limits;
  /** Empty, or a path with a slash at its start and none at its end. */
  readonly basePath: string;
  readonly context: unknown;
  log(message: string, cause: unknown): void;
}

const LIMITS: Limits = { bodySize: 1_048_576, streamSize: 1_073_741_824, depth: 64, issues: 1000 };
const OPTIONS = [
  'converters',
  'apiKey',
  'limits',
  'execute',
  'basePath',
  'logger',
  'context',
  'draining',
];

export function resolveOptions(options: HandlerOptions): HandlerSettings {
  if (!isObject(options as unknown)) {
    throw wrongKind('an object as the options', options, 'INVALID_FIELD');
  }
  // A mistyped `apiKey` would leave the service open.
  assertKnownKeys(options, OPTIONS, (key) => definitionError(`there is no option named ${key}`));
  const { basePath = '', context } = options;
  const logger: ErrorLogger = options.logger ?? console;
  assertType(logger.error, 'function', 'logger.error');
  if (typeof basePath !== 'string' || !/^(?:\/[^/?#]+)*\/?$/.test(basePath)) {
    throw definitionError('basePath must be a path such as /api');
  }
  if (context !== undefined && !isObject(context)) {
    assertType(context, 'function', 'context, unless it is an object');
  }
  const limits = checkedLimits(LIMITS, options.limits ?? {});
  return {
    limits: { ...limits, depth: Math.min(limits.depth, MAX_DEPTH) },
    basePath: new URL(basePath, 'http://localhost').pathname.replace(/\/$/, ''),
    context,
    log(message, cause) {
      try {
        logger.error(message, cause);
      } catch {
        // There is nobody left to tell, and the client still needs its reply.
      }
    },
  };
}
