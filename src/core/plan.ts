import type { ErrorHandling, FaultLogger } from './logger.js';
import type { Fields } from './objects.js';
import type { Path } from './path.js';

/** A user's callback, with its types erased. */
export type Callback = (...values: unknown[]) => unknown;

export interface FieldRule {
  readonly kind: 'field';
  readonly to: Path;
  /** With no path, `fn` is a bare function of the whole source. */
  readonly from: readonly Path[];
  readonly fn?: Callback | undefined;
  /** The sources were given as a list, so `fn` gets their values and nothing else. */
  readonly several?: boolean;
}

export interface HookRule {
  readonly kind: 'pre' | 'obj' | 'post' | 'add';
  readonly fn: Callback;
  /** What messages call it, where the user gave it a name. */
  readonly label?: string;
}

export interface WhenRule {
  readonly kind: 'when';
  readonly fn: Callback;
  readonly rules: readonly PlanRule[];
  readonly otherwise: readonly PlanRule[];
}

export interface IgnoreRule {
  readonly kind: 'ignore';
  readonly keys: readonly string[];
}

export type PlanRule = FieldRule | HookRule | WhenRule | IgnoreRule;

export interface PlanOptions {
  readonly name?: string | undefined;
  readonly defaults?: Fields | undefined;
  readonly context?: Fields | undefined;
  readonly requiredFields?: readonly string[] | undefined;
  readonly errorHandling?: ErrorHandling | undefined;
  readonly preserveReferences?: boolean | undefined;
  readonly logger?: FaultLogger | undefined;
  readonly mergeStrategy?: ((target: Fields, part: Fields) => Fields) | undefined;
}

/** A definition as plain data. Running it, reversing it and explaining it are separate walks over this. */
export interface Plan extends PlanOptions {
  readonly rules: readonly PlanRule[];
  readonly async: boolean;
  readonly errorHandling: ErrorHandling;
  /**
   * The plan comes from the statement form. Its target exists from the start and every callback sees it, its
   * messages quote their causes, and missing required fields follow the strategy.
   */
  readonly statement?: boolean;
}

/** The rules, each `when` followed by those of its branches. */
export function allRules(rules: readonly PlanRule[]): PlanRule[] {
  return rules.flatMap((rule) =>
    rule.kind === 'when' ? [rule, ...allRules([...rule.rules, ...rule.otherwise])] : rule,
  );
}
