// `include` in a pair. `types/pair-include.ts` says what the compiler knows of it.

import { isPair } from '../converter/directions.js';
import { findPlan, includeExcept, readExcept } from '../converter/include.js';
import type { IncludeRule, WrittenRule } from '../converter/written-rule.js';
import { definitionError } from '../core/issues.js';
import { firstKey, formatPath, overlaps, type Path, segment, startsWith } from '../core/path.js';
import { allRules, type FieldRule, listTargets, type Plan } from '../core/plan.js';
import { toCasing } from '../util/casing.js';

interface ReverseInclude extends IncludeRule {
  /** For each key in `except`, its wire paths that have another name. */
  readonly renamed: readonly (readonly Path[])[];
}

export function includePair(
  pair: unknown,
  options?: unknown,
): { forward: IncludeRule; reverse: ReverseInclude } {
  const forward = findPlan(pair);
  if (!isPair(pair)) {
    throw definitionError(
      'the included converter goes one way only: give a pair, or use forward.include or reverse.include',
    );
  }
  const reverse = findPlan(pair.reverse);
  const except = readExcept(options);
  const domainPaths = except.map((key) => [segment(key)]);
  const renamed = except.map((key) =>
    listWirePaths(forward, reverse, [key]).filter((path) => !isNamesake(path, key)),
  );
  return {
    forward: includeExcept(forward, domainPaths),
    reverse: { ...includeExcept(reverse, listWirePaths(forward, reverse, except)), renamed },
  };
}

/** The wire paths that go with some domain keys. */
function listWirePaths(forward: Plan, reverse: Plan, domainKeys: readonly string[]): Path[] {
  const isLeftOut = (path: Path): boolean => domainKeys.includes(firstKey(path));
  const written = listFields(reverse).filter(({ from }) => from.some(isLeftOut));

  // A function rule, a skip or a default does not say which domain key it stands for. It goes if
  // it has the name of one of these, or if only their rules read its path.
  const kept = listFields(forward).filter(({ to }) => !isLeftOut(to));
  const dropped = listFields(forward).filter(({ to }) => isLeftOut(to));
  const belongs = (path: Path): boolean =>
    domainKeys.some((key) => isNamesake(path, key)) || (reads(dropped, path) && !reads(kept, path));
  return [...written.map(({ to }) => to), ...listUnsourced(reverse).filter(belongs)];
}

function isNamesake(wirePath: Path, domainKey: string): boolean {
  return toCasing(firstKey(wirePath), 'snake') === toCasing(domainKey, 'snake');
}

function listFields({ rules }: Plan): FieldRule[] {
  return allRules(rules).filter((rule) => rule.kind === 'field');
}

function reads(fields: readonly FieldRule[], path: Path): boolean {
  return fields.some(({ from }) => from.some((source) => startsWith(source, path)));
}

/** The target paths that a plan settles without reading a path. */
function listUnsourced(plan: Plan): Path[] {
  const sourced = listFields(plan).flatMap(({ to, from }) => (from.length > 0 ? [to] : []));
  const defaulted = Object.keys(plan.defaults ?? {}).map((key) => [segment(key)]);
  const settled = [...listTargets(plan.rules), ...defaulted];
  return settled.filter((path) => !sourced.some((other) => startsWith(other, path)));
}

/**
 * The compiler asks for one new rule for each renamed key in `except`, and cannot know if that key
 * had more. So a definition that replaces part of them must replace all.
 */
export function assertReplacedWhole(written: readonly WrittenRule[], reverse: Plan): void {
  const groups = written.flatMap((rule) => (rule as Partial<ReverseInclude>).renamed ?? []);
  for (const paths of groups) {
    const targets = listTargets(reverse.rules);
    const isTouched = paths.some((path) => targets.some((target) => overlaps(path, target)));
    const lost = paths.find((path) => !targets.some((target) => startsWith(path, target)));
    if (!isTouched || !lost) continue;
    throw definitionError(
      `except also leaves out ${formatPath(lost)}: give it a rule or a skip, or include each direction by itself`,
    );
  }
}
