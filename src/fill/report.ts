import type { Project } from './compiler/compiler.js';
import type { Draft } from './draft.js';
import type { Unfollowed } from './model/definition.js';
import type { Filling, Gap } from './model/filling.js';
import { spellPath } from './model/paths.js';
import { traceForward } from './print/insertion.js';
import { countLines } from './print/lines.js';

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

export function listFindings(draft: Draft, project: Project): Finding[] {
  const gaps = draft.plan.fillings.flatMap((filling) =>
    filling.gaps.map((gap) => describeGap(gap, filling, draft)),
  );
  const unfollowed = draft.file.unfollowed.map((one) => describeUnfollowed(one, draft, project));
  return [...gaps, ...unfollowed].sort((one, other) => one.line.filled - other.line.filled);
}

/** Counts the fields that get a rule. */
export function countFilled({ plan }: Draft): number {
  const rules = plan.fillings.flatMap((filling) => filling.rules);
  return rules.reduce((sum, rule) => sum + (rule.kind === 'field' ? 1 : rule.keys.length), 0);
}

function describeGap({ keys, way, reason, likely }: Gap, filling: Filling, draft: Draft): Finding {
  const { definition, isNested, name = filling.to.type.name } = filling;
  const head = draft.insertions.find(({ origin }) => origin?.filling === filling);
  const place = isNested && head ? head : definition.start;
  const direction = way === 'reverse' ? '.reverse' : '';
  return {
    line: {
      now: countLines(draft.file.text, definition.start),
      filled: countLines(draft.text, traceForward(place, draft.insertions)),
    },
    converter: `${name ?? 'the definition'}${direction}`,
    field: keys && spellPath(keys),
    reason,
    likely,
    isLeft: true,
  };
}

function describeUnfollowed(
  { start, end, name, reason }: Unfollowed,
  draft: Draft,
  project: Project,
): Finding {
  const { path, text } = draft.file;
  return {
    line: {
      now: countLines(text, start),
      filled: countLines(draft.text, traceForward(start, draft.insertions)),
    },
    converter: name ?? 'the definition',
    reason: `left alone, as ${reason}`,
    isLeft: project.findErrors([path]).some((error) => start <= error.start && error.start < end),
  };
}
