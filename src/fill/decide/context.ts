import type { Refusals } from '../model/filling.js';
import type { ExistingConverters } from './existing-converters.js';
import type { NestedConverters } from './nested-converters.js';

export interface Settings {
  /** How text holds a date, if the user has said. */
  readonly dates: 'iso' | undefined;
  /** Whether the project compiles with `strictNullChecks`. */
  readonly hasNullChecks: boolean;
}

/** What all the decisions for one file share. */
export interface Context extends Settings {
  readonly existing: ExistingConverters;
  readonly nested: NestedConverters;
  readonly refusals: Refusals;
}
