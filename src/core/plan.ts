import type { Inliner } from './inline.js';
import type { ErrorHandling } from './logger.js';
import type { PlanOptions } from './options.js';
import { firstKey, listKeys, type Path } from './path.js';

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
  /** `undefined` is written like any other value. In a patch, it stands for a removal. */
  readonly writesUndefined?: boolean;
  /** A two-way union added it to a branch. `fn` gives the tag, and reads nothing. */
  readonly writesTag?: boolean;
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
  /** There if the test is one of ours, and can be written in place. */
  readonly inline?: Inliner | undefined;
}

export interface IgnoreRule {
  readonly kind: 'ignore';
  readonly keys: readonly string[];
}

/**
 * Names target paths that are unset on purpose. It is for the compiler, and does nothing in a call.
 */
export interface SkipRule {
  readonly kind: 'skip';
  readonly paths: readonly Path[];
}

export type PlanRule = FieldRule | HookRule | WhenRule | IgnoreRule | SkipRule;

/** Whether a converter waits. An async factory brings what only its converters need. */
export interface Timing {
  readonly async: boolean;
  /**
   * The engine's `runFieldsConcurrently`, which a bundle of synchronous converters does not hold.
   */
  readonly scheduler?: object | undefined;
}

/**
 * A definition as plain data. Running it, reversing it and explaining it are separate walks over
 * this.
 */
export interface Plan extends PlanOptions, Timing {
  readonly rules: readonly PlanRule[];
  readonly errorHandling: ErrorHandling;
}

/** The rules, each `when` followed by those of its branches. */
export function allRules(rules: readonly PlanRule[]): PlanRule[] {
  return rules.flatMap((rule) => {
    if (rule.kind !== 'when') return rule;
    return [rule, ...allRules(rule.rules), ...allRules(rule.otherwise)];
  });
}

/** The fields among some rules, in both branches of each `when`. */
export function listFields(rules: readonly PlanRule[]): FieldRule[] {
  return allRules(rules).filter((rule) => rule.kind === 'field');
}

/** True for a function rule, which is given the whole source and does not say what it reads. */
export function takesWholeSource({ from, several, writesTag }: FieldRule): boolean {
  return from.length === 0 && !several && !writesTag;
}

/** The target paths that some rules set or skip, in either branch of each `when`. */
export function listTargets(rules: readonly PlanRule[]): Path[] {
  return allRules(rules).flatMap((rule) => {
    if (rule.kind === 'field') return [rule.to];
    return rule.kind === 'skip' ? rule.paths : [];
  });
}

/** The path from which some fields read a top-level key of the target, if there is exactly one. */
export function findSourcePath(fields: readonly FieldRule[], key: string): (string | number)[] {
  const [onlySource, secondSource] = fields
    .filter(({ to }) => firstKey(to) === key)
    .flatMap(({ from }) => from);
  return onlySource && !secondSource ? listKeys(onlySource) : [];
}
