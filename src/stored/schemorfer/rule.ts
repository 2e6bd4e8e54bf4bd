import type { Constant } from '../../util/constants.js';
import type { StoredCode } from '../function-lookup.js';

export const TYPEOF_NAMES = [
  'string',
  'number',
  'boolean',
  'object',
  'undefined',
  'bigint',
  'symbol',
  'function',
] as const;

/** A source is an index into the `sources` of its rule. */
export type IfTest = { readonly source: number } & (
  | { readonly kind: 'is'; readonly values: ReadonlySet<Constant> }
  | { readonly kind: 'typeof'; readonly type: (typeof TYPEOF_NAMES)[number] }
  | { readonly kind: 'condition'; readonly code: StoredCode }
);

export type IfBranch = { readonly source: number } | { readonly value: unknown };

/** One rule of a map, checked. Its keywords apply in the order in which they stand here. */
export interface SchemorferRule {
  readonly to: readonly string[];
  /** Every path that the rule reads, each once. */
  readonly sources: readonly (readonly string[])[];
  readonly from: number | undefined;
  /** The `$default`. A test whose source is absent gets it too. */
  readonly fallback: unknown;
  readonly conditional: IfThenElse | undefined;
  readonly renames: ReadonlyMap<Constant, unknown> | undefined;
  readonly apply: StoredCode | undefined;
}

export interface IfThenElse {
  readonly tests: readonly IfTest[];
  readonly ifTrue: IfBranch;
  /** Without it, a failed test leaves the value so far. */
  readonly ifFalse: IfBranch | undefined;
}

export function listConditions({ conditional }: SchemorferRule): StoredCode[] {
  return conditional?.tests.flatMap((test) => (test.kind === 'condition' ? test.code : [])) ?? [];
}

/** True if the rule does no more than read a source and, perhaps, fill in a default. */
export function isPlainCopy({ from, conditional, renames, apply }: SchemorferRule): boolean {
  return from !== undefined && !conditional && !renames && !apply;
}

/**
 * The top-level keys that `mergeUnmapped` leaves alone: those that the map reads, and those that it
 * writes.
 */
export function mappedKeys(rules: readonly SchemorferRule[]): Set<string> {
  return new Set(
    rules.flatMap(({ to, sources }) => [to, ...sources].map((path) => path[0] as string)),
  );
}
