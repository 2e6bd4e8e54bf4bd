// Finds the additions that a compile error in a draft comes from.

import type { CompileError } from './compiler/compiler.js';
import { nameInto, nameRule } from './decide/refusals.js';
import type { Draft } from './draft.js';
import type { Filling, Rule } from './model/filling.js';
import { type Origin, traceBack } from './print/insertion.js';
import { quote } from './print/quote.js';

/**
 * Gives the names to refuse, or none for an error that is not new. Errors are compared by their
 * place, as the message about a list changes with each rule that it gets.
 */
export function blame(
  error: CompileError,
  draft: Draft,
  listOldErrors: () => readonly CompileError[],
): string[] {
  const place = traceBack(error.start, draft.insertions);
  if (typeof place !== 'number') {
    return place.origin ? blameOrigin(place.origin, error, draft) : blameFile(draft);
  }
  if (namesFieldLeft(place, draft) || listOldErrors().some(({ start }) => start === place))
    return [];
  const around = listRoots(draft).findLast(
    ({ definition }) => definition.scope.after <= place && place < definition.end,
  );
  return around && !draft.refusals.has(around.id) ? [around.id] : blameFile(draft);
}

/** At the start of a list, the compiler is meant to name a field that is left. */
function namesFieldLeft(place: number, { plan }: Draft): boolean {
  return plan.fillings.some(
    ({ isNested, gaps, definition }) =>
      !isNested && gaps.length > 0 && definition.site.rules.start === place,
  );
}

export function blameFile(draft: Draft): string[] {
  return listRoots(draft).map(({ id }) => id);
}

/** The definitions that get something. One that gets a nested converter gets a rule too. */
function listRoots({ plan }: Draft): Filling[] {
  const getsSomething = ({ rules, into }: Filling) =>
    rules.length > 0 || Object.keys(into).length > 0;
  return plan.fillings.filter((filling) => !filling.isNested && getsSomething(filling));
}

function blameOrigin(origin: Origin, error: CompileError, draft: Draft): string[] {
  const { filling } = origin;
  switch (origin.kind) {
    case 'rule':
      return blameRule(origin.rule, filling, draft.text.slice(error.start, error.end), draft);
    case 'into':
      return [nameInto(filling, origin.way)];
    case 'list':
      return filling.gaps.length > 0 ? [] : [filling.id];
    case 'head':
      return filling.isNested ? [filling.id] : blameFile(draft);
  }
}

function blameRule(rule: Rule, filling: Filling, faultyText: string, { file }: Draft): string[] {
  if (rule.kind === 'skip') return [nameInto(filling, rule.way)];
  if (rule.kind === 'field') return [nameRule(filling, rule.to)];
  const faultyKeys = rule.keys.filter((key) => quote(key, file.style) === faultyText);
  return (faultyKeys.length > 0 ? faultyKeys : rule.keys).map((key) => nameRule(filling, [key]));
}
