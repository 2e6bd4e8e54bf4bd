// Which wire paths the `except` of a pair leaves out, and whether the new rules make up for them.

import { definitionError } from '../core/issues.js';
import { firstKey, formatPath, overlaps, type Path, segment, startsWith } from '../core/path.js';
import { type FieldRule, listFields, listTargets, type Plan, type PlanRule } from '../core/plan.js';
import { toCasing } from '../util/casing.js';

const BY_DIRECTION = 'include each direction by itself';

/** The wire paths that go with some domain keys. */
export function listWirePaths(forward: Plan, reverse: Plan, domainKeys: readonly string[]): Path[] {
  const isLeftOut = (path: Path): boolean => domainKeys.includes(firstKey(path));
  const written = listFields(reverse.rules).filter(({ from }) => from.some(isLeftOut));

  // A function rule, a skip or a default does not say which domain key it stands for. It goes if
  // it has the name of one of these, or if only their rules read its path.
  const kept = listFields(forward.rules).filter(({ to }) => !isLeftOut(to));
  const dropped = listFields(forward.rules).filter(({ to }) => isLeftOut(to));
  const belongs = (path: Path): boolean =>
    domainKeys.some((key) => isNamesake(path, key)) || (reads(dropped, path) && !reads(kept, path));
  return [...written.map(({ to }) => to), ...listUnsourced(reverse).filter(belongs)];
}

function isNamesake(wirePath: Path, domainKey: string): boolean {
  return toCasing(firstKey(wirePath), 'snake') === toCasing(domainKey, 'snake');
}

function reads(fields: readonly FieldRule[], path: Path): boolean {
  return fields.some(({ from }) => from.some((source) => startsWith(source, path)));
}

/** The target paths that have a rule, a skip or a default. */
function listDeclared({ rules, defaults = {} }: Plan): Path[] {
  return [...listTargets(rules), ...Object.keys(defaults).map((key) => [segment(key)])];
}

/** Those of them that no path is read for. */
function listUnsourced(plan: Plan): Path[] {
  const sourced = listFields(plan.rules).flatMap(({ to, from }) => (from.length > 0 ? [to] : []));
  return listDeclared(plan).filter((path) => !sourced.some((other) => startsWith(other, path)));
}

/**
 * The compiler goes by names. It knows that a domain key takes its namesake along, and asks for one
 * new wire path for each key that is renamed. This refuses each loss that it would let pass.
 */
export function assertNothingLost(
  forward: Plan,
  reverse: Plan,
  except: readonly string[],
  newTargets: readonly Path[],
): void {
  const wireTargets = listDeclared(reverse);
  const renamed = except.filter((key) => isRenamed(key, forward, wireTargets));
  const replacements = newTargets.filter((target) =>
    wireTargets.some((path) => firstKey(path) === firstKey(target)),
  );
  // A program that compiles all the same has only optional keys to lose.
  const isLeftToCompiler = replacements.length < renamed.length;

  for (const key of except) {
    if (isLeftToCompiler && renamed.includes(key)) continue;
    const going = listWirePaths(forward, reverse, [key]);
    const isLost = (path: Path): boolean =>
      !isNamesake(path, key) && !newTargets.some((target) => startsWith(path, target));
    const lost = going.find(isLost);
    if (!lost) continue;
    throw definitionError(
      `except also leaves out ${formatPath(lost)}: give it a rule or a skip, or ${BY_DIRECTION}`,
    );
  }

  const allGoing = listWirePaths(forward, reverse, except);
  const stays = (path: Path): boolean => !allGoing.some((gone) => overlaps(path, gone));
  const kept = wireTargets
    .filter(stays)
    .find((path) => except.some((key) => isNamesake(path, key)));
  if (!kept) return;
  throw definitionError(
    `except does not leave out ${formatPath(kept)}, which another key sets: ${BY_DIRECTION}`,
  );
}

/** Whether a path always gives this domain key, and no wire key has its name. */
function isRenamed(key: string, { rules }: Plan, wireTargets: readonly Path[]): boolean {
  const setsKey = (rule: PlanRule): boolean =>
    rule.kind === 'field' && rule.from.length > 0 && firstKey(rule.to) === key;
  return rules.some(setsKey) && !wireTargets.some((path) => isNamesake(path, key));
}
