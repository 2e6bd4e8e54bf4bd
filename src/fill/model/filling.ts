// What is decided for a file. Printing it takes no further decision.

import type { Casing } from '../../util/casing.js';
import type { Reference, TypeExpression } from './code.js';
import type { Definition, Keys, KnownConverter, Side, Way } from './definition.js';

export interface FilePlan {
  /** Those of one definition are in the order of the finished file. */
  readonly fillings: readonly Filling[];
  /**
   * The converters that a step of a filling must reach through `lazy`, as they may be defined
   * later.
   */
  readonly late: ReadonlyMap<Filling, ReadonlySet<Used>>;
  /** The fillings whose constant needs a type annotation, as it is part of a cycle. */
  readonly annotated: ReadonlySet<Filling>;
}

/** What is added to a definition, or the whole of a new nested converter. */
export interface Filling {
  /** The same each time that the file is decided. */
  readonly id: string;
  /** The definition itself, or the first one that needs this nested converter. */
  readonly definition: Definition;
  readonly isNested: boolean;
  readonly name: string | undefined;
  readonly from: Side;
  readonly to: Side;
  // The keys from here on are set while its rules are decided.
  isAsync: boolean;
  needsContext: boolean;
  rules: readonly Rule[];
  /** The class that `into` makes, for each direction that gets the option. */
  readonly into: Partial<Record<Way, Reference>>;
  readonly gaps: Gap[];
}

export type Rule =
  | {
      readonly kind: 'copy';
      readonly casing: Casing | undefined;
      readonly keys: readonly string[];
      readonly step: Step | undefined;
    }
  | {
      readonly kind: 'field';
      readonly to: Keys;
      readonly from: Keys;
      readonly step: Step | undefined;
    }
  | { readonly kind: 'skip'; readonly way: Way; readonly keys: readonly string[] };

export type Helper = 'each' | 'record' | 'optional' | 'nullable' | 'nullAsUndefined' | 'invert';

/** The converter of a step: one that the file has, or a new nested one. */
export type Used = KnownConverter | Filling;

export type Step =
  | { readonly kind: 'helper'; readonly helper: Helper; readonly step: Step | undefined }
  /** `nullAsUndefined<Value>()` */
  | { readonly kind: 'typedNullAsUndefined'; readonly value: TypeExpression }
  /** `isReverse` asks for the `.reverse` of the pair. */
  | { readonly kind: 'isoDateTime'; readonly isReverse: boolean }
  | {
      readonly kind: 'converter';
      readonly converter: Used;
      readonly isReverse: boolean;
    };

/** Something that is left to the user. */
export interface Gap {
  /** The field. It is absent if the gap is about the whole converter. */
  readonly keys?: Keys;
  readonly way?: Way;
  readonly reason: string;
  /** Source paths that may be meant. */
  readonly likely?: readonly string[];
}

/**
 * The additions that did not compile, each with the compiler's message. See `decide/refusals.ts`.
 */
export type Refusals = ReadonlyMap<string, string>;
