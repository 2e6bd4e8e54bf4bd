// Finds the decisions behind a compile error that lies in added text.

import { quote } from '../util/quote.js';
import type { CompileError } from './compiler/compiler.js';
import { idOfInto, idOfRule } from './decide/refusals.js';
import { type Draft, listFilledRoots } from './draft.js';
import type { Filling, Rule } from './model/filling.js';
import { traceBack } from './model/insertion.js';

/**
 * Gives the ids to refuse. There are none for an error in the old text, or for one that is meant.
 */
export function blame(error: CompileError, draft: Draft): string[] {
  const place = traceBack(error.start, draft.insertions);
  if (typeof place === 'number') return [];
  const { origin } = place;
  if (!origin) return listFilledRoots(draft).map(({ id }) => id);
  const { filling } = origin;
  switch (origin.kind) {
    case 'rule':
      return blameRule(origin.rule, filling, error, draft);
    case 'into':
      return [idOfInto(filling, origin.way)];
    case 'list':
      // Here the compiler is meant to name a field that is left.
      return filling.gaps.length > 0 ? [] : [filling.id];
    case 'head':
      return [filling.id];
  }
}

/** In a `copy` of several keys, the error covers the key that is wrong. */
function blameRule(
  rule: Rule,
  filling: Filling,
  { start, end }: CompileError,
  draft: Draft,
): string[] {
  if (rule.kind === 'skip') return [idOfInto(filling, rule.way)];
  if (rule.kind === 'field') return [idOfRule(filling, rule.to)];
  const wrongKeys = rule.keys.filter(
    (key) => quote(key, draft.file.style.quote) === draft.text.slice(start, end),
  );
  return (wrongKeys.length > 0 ? wrongKeys : rule.keys).map((key) => idOfRule(filling, [key]));
}
