import type { Refusals } from '../model/filling.js';
import type { ExistingConverters } from './existing-converters.js';
import type { NestedConverters } from './nested-converters.js';

/** How text holds a date, if the user has said. */
export type Dates = 'iso' | undefined;

/** What all the decisions for one file share. */
export interface Context {
  readonly existing: ExistingConverters;
  readonly nested: NestedConverters;
  readonly refusals: Refusals;
  readonly dates: Dates;
}
