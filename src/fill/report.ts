import { type CompileError, type FindErrors, summariseError } from './compiler/compiler.js';
import type { Draft } from './draft.js';
import { contains } from './model/code.js';
import type { Unfollowed } from './model/definition.js';
import type { Filling, Gap } from './model/filling.js';
import { type Insertion, traceBack, traceForward } from './model/insertion.js';
import { countLines } from './model/lines.js';
import { spellPath } from './model/paths.js';

/** One line of the report. */
export interface Finding {
  /** Of the definition, in the file as it is and as it is once written. */
  readonly line: { readonly now: number; readonly filled: number };
  readonly converter?: string | undefined;
  readonly field?: string | undefined;
  readonly reason: string;
  readonly likely?: readonly string[] | undefined;
  /** It is false for a definition that compiles, though it could not be followed. */
  readonly isLeft: boolean;
}

/** `findErrors` knows the project with this draft in it. */
export function listFindings(draft: Draft, findErrors: FindErrors): Finding[] {
  const { file, plan, insertions } = draft;
  if (plan.fillings.length === 0 && file.unfollowed.length === 0) return [];
  const errors = findErrors([file.path]).flatMap((error) => {
    const start = traceBack(error.start, insertions);
    return typeof start === 'number' ? [{ ...error, start }] : [];
  });
  const gaps = plan.fillings.flatMap((filling) =>
    listGaps(filling, errors).map((gap) => describeGap(gap, filling, draft)),
  );
  const unfollowed = file.unfollowed.map((one) => describeUnfollowed(one, draft, errors));
  return [...gaps, ...unfollowed].sort((one, other) => one.line.filled - other.line.filled);
}

/** Counts the fields that get a rule. */
export function countFilled({ plan }: Draft): number {
  const rules = plan.fillings.flatMap((filling) => filling.rules);
  return rules.reduce((sum, rule) => sum + (rule.kind === 'field' ? 1 : rule.keys.length), 0);
}

/**
 * The compiler may ask more of a list than rules for its fields, as it does under `strictSource`.
 */
function listGaps(
  { gaps, isNested, definition }: Filling,
  errors: readonly CompileError[],
): readonly Gap[] {
  if (gaps.length > 0 || isNested) return gaps;
  const { rules, callback } = definition.site;
  const error = errors.find(({ start }) => start === rules.start || start === callback.start);
  return error ? [{ reason: `the compiler still says: ${summariseError(error)}` }] : [];
}

function describeGap({ keys, way, reason, likely }: Gap, filling: Filling, draft: Draft): Finding {
  const { definition, isNested, name = filling.to.type.name } = filling;
  const head = draft.insertions.find(({ origin }) => origin?.filling === filling);
  const direction = way === 'reverse' ? '.reverse' : '';
  return {
    line: findLines(definition.start, isNested && head ? head : definition.start, draft),
    converter: `${name ?? 'the definition'}${direction}`,
    field: keys && spellPath(keys),
    reason,
    likely,
    isLeft: true,
  };
}

function describeUnfollowed(
  unfollowed: Unfollowed,
  draft: Draft,
  errors: readonly CompileError[],
): Finding {
  const { start, name = 'the definition', reason } = unfollowed;
  return {
    line: findLines(start, start, draft),
    converter: name,
    reason: `left alone, as ${reason}`,
    isLeft: errors.some((error) => contains(unfollowed, error.start)),
  };
}

function findLines(
  now: number,
  filled: Insertion | number,
  { file, text, insertions }: Draft,
): Finding['line'] {
  return {
    now: countLines(file.text, now),
    filled: countLines(text, traceForward(filled, insertions)),
  };
}
