import type { RuleKind } from './link.js';

/**
 * One rule of an `Explanation`. In a path, `*` is every item, and the empty text is the whole
 * value.
 */
export interface ExplainedRule {
  /** What it does. It is `'recursion'` where a converter meets itself. */
  readonly kind: RuleKind;
  /** The path that it sets, or `null` if it sets none. */
  readonly target: string | null;
  /** The paths that it is given. */
  readonly sources: readonly string[];
  /** The helpers and named functions that the value goes through. */
  readonly via: readonly string[];
  /**
   * The conditions under which it runs: a union's tag, or the name of a `when` test. A test with no
   * name is called `test`.
   */
  readonly when: readonly string[];
}

/**
 * What `explain` gives by default. It survives JSON.
 *
 * @example
 * ```ts
 * import type { Explanation } from 'mapwright/inspect';
 *
 * const listTargets = ({ forward }: Explanation) => forward.map((rule) => rule.target);
 * ```
 */
export interface Explanation {
  /** The version of this format. */
  readonly version: 1;
  readonly forward: readonly ExplainedRule[];
  /** There for a pair. */
  readonly reverse?: readonly ExplainedRule[];
}

/** Says in a few words what a rule does. */
export function describeRule({ kind, via }: ExplainedRule): string {
  return via.length ? `${kind}: ${via.join(', ')}` : kind;
}

/** Spells out the characters that would break a line, drive a terminal or reorder text. */
export function escapeControls(text: string): string {
  return text.replace(
    /[\p{Cc}\p{Zl}\p{Zp}\p{Bidi_Control}]/gu,
    (mark) => `\\u${mark.charCodeAt(0).toString(16).padStart(4, '0')}`,
  );
}
