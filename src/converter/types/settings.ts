import type { ErrorHandling } from '../../core/logger.js';
import type { Nothing } from '../../util/type-tools.js';

/** What the options of a converter mean for the check of its rules, and for its type. */
export interface Settings {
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

export interface NoOptions extends Settings {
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
