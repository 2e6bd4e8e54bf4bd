import type { ErrorHandling } from '../../core/logger.js';
import type { Nothing } from '../../util/type-tools.js';

/** Which factory made a definition, and so how its list is checked and its sentences are worded. */
export interface Mode<Async = unknown, Strict = unknown, Way = unknown> {
  readonly isAsync: Async;
  readonly isStrict: Strict;
  /** `'one way'` for a converter. For a pair, the direction: `'forward'` or `'reverse'`. */
  readonly way: Way;
}

/** All that the check of a list, and its converter's type, depend on besides the types. */
export interface Settings extends Mode {
  readonly hasOptions: boolean;
  readonly errorHandling: ErrorHandling;
  readonly defaults: unknown;
  readonly context: unknown;
  readonly hasContext: boolean;
  /** The list as it was given, and the keys in it that are sure to be there. */
  readonly requiredFields: readonly string[];
  readonly surelyRequired: string;
  readonly hasMergeStrategy: boolean;
  readonly hasInto: boolean;
  readonly hasConcurrency: boolean;
  readonly strictSource: boolean;
}

export interface NoOptions<in out M extends Mode>
  extends Mode<M['isAsync'], M['isStrict'], M['way']> {
  readonly hasOptions: false;
  readonly errorHandling: 'throw';
  readonly defaults: Nothing;
  readonly context: Nothing;
  readonly hasContext: false;
  readonly requiredFields: [];
  readonly surelyRequired: never;
  readonly hasMergeStrategy: false;
  readonly hasInto: false;
  readonly hasConcurrency: false;
  readonly strictSource: false;
}
