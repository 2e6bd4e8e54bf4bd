import { isObject } from '../util/objects.js';
import { ERROR, INSPECT } from './marks.js';
import { type Inspect, type InspectOptions, printError } from './print-error.js';

/**
 * The kinds of issue.
 *
 * @example
 * ```ts
 * import { type ConverterError, ConverterErrorType } from 'mapwright/strict';
 *
 * const isBadSource = (error: ConverterError) => error.type === ConverterErrorType.INVALID_SOURCE;
 * ```
 */
export const ConverterErrorType = {
  /** The source is no object, refers to itself, or is nested too deeply. */
  INVALID_SOURCE: 'INVALID_SOURCE',
  /** A rule or an option is malformed. It is thrown at definition. */
  INVALID_FIELD: 'INVALID_FIELD',
  /** A field could not be read or converted. */
  FIELD_CONVERSION: 'FIELD_CONVERSION',
  /** An `obj` rule or the test of a `when` failed. */
  OBJECT_CONVERSION: 'OBJECT_CONVERSION',
  /** A `pre` hook failed. */
  PRE_HOOK: 'PRE_HOOK',
  /** A `post` hook or an `add` rule failed. */
  POST_HOOK: 'POST_HOOK',
  /** A required field is missing, or a check or a validator refused a value. */
  VALIDATION: 'VALIDATION',
} as const;
export type ConverterErrorType = (typeof ConverterErrorType)[keyof typeof ConverterErrorType];

/** One thing that went wrong, with its place. Both paths start at the outermost object. */
export interface Issue {
  readonly type: ConverterErrorType;
  /** The reason. It names neither the place nor the value. */
  readonly message: string;
  /** Where in the target, such as `['lines', 3, 'qty']`. */
  readonly path: readonly (string | number)[];
  /** Where in the source, as far as the rules show it. */
  readonly sourcePath: readonly (string | number)[];
  /** What a callback threw, if one did. */
  readonly cause: unknown;
}

interface Details {
  readonly source?: unknown;
  readonly fieldName?: string | undefined;
  readonly originalError?: unknown;
  /** Without these, the error has one issue, made of its other arguments. */
  readonly issues?: readonly Issue[] | undefined;
}

/** Where an error that reports issues comes from. */
export interface ErrorOrigin {
  /** The name that stands before the first issue in the message. */
  readonly converterName?: string | undefined;
  /** It is on its way to a `.safe` call, and is no real `Error`. */
  readonly isCollected?: boolean;
  readonly isFailure?: boolean;
}

/**
 * What a failed conversion throws. Throw one from a rule to give a reason of your own.
 *
 * @example
 * ```ts
 * import { ConverterError } from 'mapwright/strict';
 *
 * const error = new ConverterError('is not a known currency', 'VALIDATION', {
 *   fieldName: 'currency',
 * });
 * error.issues[0]?.path; // => ['currency']
 * ```
 */
export class ConverterError extends Error {
  // A bundler renames the class, and runtimes print an uncaught error under the name of its class.
  static override readonly name: string = 'ConverterError';

  // A field, unlike an assignment, also works where `Error.prototype` is frozen.
  override name = 'ConverterError';
  /** The type of the first issue. */
  declare readonly type: ConverterErrorType;
  /** The input. It is not enumerable, because errors get logged and payloads hold secrets. */
  declare readonly source: unknown;
  /** The target path of the first issue, joined by dots. */
  declare readonly fieldName: string | undefined;
  /** The same as `cause`. */
  declare readonly originalError: unknown;
  declare readonly cause: unknown;
  declare readonly issues: readonly Issue[];

  constructor(message: string, type: ConverterErrorType, details: Details = {}) {
    const { source, fieldName, originalError: cause, issues } = details;
    super(message, cause === undefined ? undefined : { cause });
    this.type = type;
    this.fieldName = fieldName;
    const path = fieldName ? [fieldName] : [];
    this.issues = issues ?? [{ type, message, path, sourcePath: [], cause }];
    Object.defineProperty(this, 'source', { value: source });
    if (cause !== undefined) Object.defineProperty(this, 'originalError', { value: cause });
    const { converterName } = details as ErrorOrigin;
    Object.defineProperty(this, ERROR, { value: issues && { converterName } });
  }

  // The cast keeps this method out of the public type.
  [INSPECT as symbol](_depth: number, options: InspectOptions, inspect?: Inspect): unknown {
    // Given the error itself, a console that lends no `inspect` prints it in its usual way.
    return inspect ? printError(this, options, inspect) : this;
  }

  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass must match its own instances only
    if (this === ConverterError) return isConverterError(value);
    // biome-ignore lint/complexity/noThisInStatic: as above
    return Error[Symbol.hasInstance].call(this, value);
  }
}

/**
 * Tells whether a value is a `ConverterError`, from either the ESM or the CommonJS copy of the
 * package.
 *
 * @example
 * ```ts
 * import { isConverterError } from 'mapwright/strict';
 *
 * isConverterError(new TypeError('no')); // => false
 * ```
 */
export function isConverterError(value: unknown): value is ConverterError {
  return isObject(value) && ERROR in value;
}

/** True for an error that a user's callback made, as opposed to one that reports issues. */
export function isHandMade(error: ConverterError): boolean {
  return !readOrigin(error);
}

export function readOrigin(error: object): ErrorOrigin | undefined {
  return (error as { [ERROR]?: ErrorOrigin })[ERROR];
}
