import type { Constant } from '../../util/constants.js';
import type { Code } from '../functions-for.js';

export const TYPES = [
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
export type Test = { readonly source: number } & (
  | { readonly kind: 'is'; readonly values: ReadonlySet<Constant> }
  | { readonly kind: 'typeof'; readonly type: (typeof TYPES)[number] }
  | { readonly kind: 'condition'; readonly code: Code }
);

export type Operand = { readonly source: number } | { readonly value: unknown };

/** One rule of a map, checked. Its keywords apply in the order in which they stand here. */
export interface Rule {
  readonly to: readonly string[];
  /** Every path that the rule reads, each once. */
  readonly sources: readonly (readonly string[])[];
  readonly from: number | undefined;
  readonly fallback: unknown;
  readonly choice: Choice | undefined;
  readonly renames: ReadonlyMap<Constant, unknown> | undefined;
  readonly apply: Code | undefined;
}

export interface Choice {
  readonly tests: readonly Test[];
  readonly passed: Operand;
  /** Without it, a failed test leaves the value so far. */
  readonly failed: Operand | undefined;
}

export function conditionsOf({ choice }: Rule): Code[] {
  return choice?.tests.flatMap((test) => (test.kind === 'condition' ? test.code : [])) ?? [];
}

/** True if the rule does no more than read a source and, perhaps, fill in a default. */
export function isMove({ from, choice, renames, apply }: Rule): boolean {
  return from !== undefined && !choice && !renames && !apply;
}

/** The top-level keys that `mergeUnmapped` leaves alone: those that the map reads, and those that it writes. */
export function mappedKeys(rules: readonly Rule[]): Set<string> {
  return new Set(
    rules.flatMap(({ to, sources }) => [to, ...sources].map((path) => path[0] as string)),
  );
}
