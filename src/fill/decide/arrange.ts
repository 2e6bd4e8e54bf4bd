// Puts each nested converter above the first that uses it, and breaks the cycles that remain.

import { contains } from '../model/code.js';
import type { KnownConverter } from '../model/definition.js';
import type { FilePlan, Filling, Step, Used } from '../model/filling.js';

/** `roots` are the fillings of the file's own definitions. */
export function arrange(roots: readonly Filling[]): FilePlan {
  const fillings = sortUsedFirst(roots);
  const listLate = (user: Filling) => listUsed(user).filter((used) => isLate(used, user, fillings));
  const late = new Map(fillings.map((user) => [user, new Set(listLate(user))]));
  return { fillings, late, annotated: findAnnotated(fillings, late) };
}

export function listUsed({ rules }: Filling): Used[] {
  const inStep = (step: Step | undefined): Used[] => {
    if (step?.kind === 'helper') return inStep(step.step);
    return step?.kind === 'converter' ? [step.converter] : [];
  };
  return rules.flatMap((rule) => (rule.kind === 'skip' ? [] : inStep(rule.step)));
}

function isFilling(used: Used): used is Filling {
  return 'rules' in used;
}

function sortUsedFirst(roots: readonly Filling[]): Filling[] {
  const seen = new Set<Filling>();
  const withUsed = (filling: Filling): Filling[] => {
    if (seen.has(filling)) return [];
    seen.add(filling);
    return [...listUsed(filling).filter(isFilling).flatMap(withUsed), filling];
  };
  return roots.flatMap(withUsed);
}

/** Whether a converter may have no value yet when its user is defined. */
function isLate(used: Used, user: Filling, sorted: readonly Filling[]): boolean {
  const { after, hoisted } = user.definition.scope;
  const isOutsideHoisted = (position: number) =>
    hoisted !== undefined && !contains(hoisted, position);
  if (isFilling(used)) {
    const { start } = used.definition;
    if (start > user.definition.start || isOutsideHoisted(start)) return true;
    return sorted.indexOf(used) >= sorted.indexOf(user);
  }
  const { declaration } = used;
  if (!declaration) return used.isCircularImport;
  return declaration.end > after || isOutsideHoisted(declaration.start);
}

/** A constant: a new nested converter, or the position at which the file declares one. */
type Constant = Filling | number;

function toConstant(used: Used): Constant | undefined {
  if (!isFilling(used)) return used.declaration?.start;
  return used.isNested ? used : used.definition.declaredAt;
}

/**
 * The compiler cannot infer a constant that its own value leads back to. One annotation in each
 * cycle is enough, and no more are made, since an annotation hides what `patchOf` needs to know.
 */
function findAnnotated(fillings: readonly Filling[], late: FilePlan['late']): Set<Filling> {
  const users = fillings.filter((filling) => listUsed(filling).length > 0);
  const known = [
    ...new Set(users.map(({ definition }) => definition.scope.listConverters())),
  ].flat();
  const mentions = mapMentions(users, known);
  const withType = new Set(
    known.filter(({ declaration }) => declaration?.isAnnotated).map(toConstant),
  );

  const isInCycle = (start: Constant): boolean => {
    const reached = new Set(mentions.get(start));
    for (const constant of reached) {
      if (withType.has(constant)) continue;
      for (const next of mentions.get(constant) ?? []) reached.add(next);
    }
    return reached.has(start);
  };
  // Such a cycle goes through another file.
  const usesCircularImport = (filling: Filling): boolean =>
    listUsed(filling).some((used) => !isFilling(used) && used.isCircularImport);

  const reachedLate = new Set([...late.values()].flatMap((used) => [...used].map(toConstant)));
  const lateOnes = fillings.filter((filling) => reachedLate.has(toConstant(filling)));
  const annotated = new Set<Filling>();
  for (const filling of [...lateOnes, ...users]) {
    const constant = toConstant(filling);
    if (constant === undefined || withType.has(constant)) continue;
    if (!isInCycle(constant) && !usesCircularImport(filling)) continue;
    withType.add(constant);
    annotated.add(filling);
  }
  return annotated;
}

/** For each constant, those that its value names now or will name. */
function mapMentions(
  users: readonly Filling[],
  known: readonly KnownConverter[],
): Map<Constant, Constant[]> {
  const mentions = new Map<Constant, Constant[]>();
  for (const { declaration } of known) {
    if (declaration) mentions.set(declaration.start, [...declaration.mentions]);
  }
  for (const user of users) {
    const constant = toConstant(user);
    const added = listUsed(user).flatMap((used) => toConstant(used) ?? []);
    if (constant !== undefined)
      mentions.set(constant, [...(mentions.get(constant) ?? []), ...added]);
  }
  return mentions;
}
