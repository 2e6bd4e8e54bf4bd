import {
  ConverterError,
  type ConverterErrorType,
  type ErrorOrigin,
  type Issue,
  readOrigin,
} from './error.js';
import { formatMessage } from './format-issue.js';
import { ERROR } from './marks.js';

/** A base class whose instances are `ConverterError`s, though no `Error` constructor runs. */
function inheritPrototypeOnly(): new () => object {
  function Base(): void {}
  const origin: ErrorOrigin = { isCollected: true };
  Base.prototype = Object.create(ConverterError.prototype, { [ERROR]: { value: origin } });
  return Base as unknown as new () => object;
}

/**
 * A refusal inside a `.safe` call, which will only collect it. A real `Error` records the stack
 * when it is made, which takes longer than all else that a bad value costs. This reads as one, but
 * writes its message and its stack only if somebody asks.
 */
export class CollectedError
  extends /* @__PURE__ */ inheritPrototypeOnly()
  implements ConverterError
{
  name = 'ConverterError';
  readonly type: ConverterErrorType;
  readonly fieldName: string | undefined;
  readonly issues: readonly Issue[];
  readonly #source: unknown;
  #message: string | undefined;
  #stack: string | undefined;

  constructor(issues: readonly Issue[], source?: unknown) {
    super();
    const first = issues[0];
    this.type = first?.type ?? 'FIELD_CONVERSION';
    this.fieldName = first?.path.length ? first.path.join('.') : undefined;
    this.issues = issues;
    this.#source = source;
  }

  get source(): unknown {
    return this.#source;
  }

  get cause(): unknown {
    return this.issues[0]?.cause;
  }

  get originalError(): unknown {
    return this.cause;
  }

  get message(): string {
    this.#message ??= formatMessage(this.issues);
    return this.#message;
  }

  set message(message: string) {
    this.#message = message;
  }

  /**
   * Only a user's callback that catches a codec's refusal reads this, and it gets its own place.
   */
  get stack(): string | undefined {
    this.#stack ??= new ConverterError(this.message, this.type).stack;
    return this.#stack;
  }

  set stack(stack: string | undefined) {
    this.#stack = stack;
  }
}

/** True for a `CollectedError` or a `Failure`, from either copy of the package. */
export function isCollected(error: object): boolean {
  return readOrigin(error)?.isCollected === true;
}
