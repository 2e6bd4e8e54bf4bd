// Puts each nested converter above the first that uses it, and breaks the cycles that remain.

import type { KnownConverter } from '../model/definition.js';
import type { FilePlan, Filling, Step } from '../model/filling.js';

export type Used = KnownConverter | Filling;

/** `roots` are the fillings of the file's own definitions, in its order. */
export function arrange(roots: readonly Filling[]): FilePlan {
  const fillings = sortUsedFirst(roots);
  const late = new Map<Filling, Set<string>>();
  for (const user of fillings) {
    const used = listUsed(user).filter((converter) => isLate(converter, user, fillings));
    late.set(user, new Set(used.map(({ name }) => `${name}`)));
  }
  return { fillings, late, annotated: findAnnotated(fillings, late) };
}

export function listUsed({ rules }: Filling): Used[] {
  const inStep = (step: Step | undefined): Used[] => {
    if (step?.kind === 'helper') return inStep(step.step);
    return step?.kind === 'converter' ? [step.converter] : [];
  };
  return rules.flatMap((rule) => (rule.kind === 'skip' ? [] : inStep(rule.step)));
}

function isNew(converter: Used): converter is Filling {
  return 'definition' in converter;
}

function sortUsedFirst(roots: readonly Filling[]): Filling[] {
  const seen = new Set<Filling>();
  const withUsed = (filling: Filling): Filling[] => {
    if (seen.has(filling)) return [];
    seen.add(filling);
    return [...listUsed(filling).filter(isNew).flatMap(withUsed), filling];
  };
  return roots.flatMap(withUsed);
}

/** Whether a converter has no value yet when its user is defined. */
function isLate(used: Used, user: Filling, sorted: readonly Filling[]): boolean {
  if (isNew(used)) return sorted.indexOf(used) >= sorted.indexOf(user);
  return used.declaration !== undefined && used.declaration.end > user.definition.scope.after;
}

/**
 * The compiler cannot infer a constant that its own value leads back to. One annotation in each
 * cycle is enough, and no more are made, since an annotation hides what `patchOf` needs to know.
 */
function findAnnotated(fillings: readonly Filling[], late: FilePlan['late']): Set<Filling> {
  const mentions = new Map<string, string[]>();
  const annotatedNames = new Set<string>();
  const mention = (name: string, others: Iterable<string>): void => {
    mentions.set(name, [...(mentions.get(name) ?? []), ...others]);
  };
  const users = fillings.filter((filling) => listUsed(filling).length > 0);
  for (const scope of new Set(users.map(({ definition }) => definition.scope))) {
    for (const { name, declaration } of scope.listConverters()) {
      mention(name, declaration?.mentions ?? []);
      if (declaration?.isAnnotated) annotatedNames.add(name);
    }
  }
  for (const user of users) {
    if (user.name)
      mention(
        user.name,
        listUsed(user).map(({ name }) => `${name}`),
      );
  }

  const isInCycle = (start: string): boolean => {
    const reached = new Set(mentions.get(start));
    for (const name of reached) {
      if (annotatedNames.has(name)) continue;
      for (const next of mentions.get(name) ?? []) reached.add(next);
    }
    return reached.has(start);
  };

  const lateNames = new Set([...late.values()].flatMap((names) => [...names]));
  const reachedLate = fillings.filter(({ name }) => name && lateNames.has(name));
  const annotated = new Set<Filling>();
  for (const filling of [...reachedLate, ...users]) {
    const { name } = filling;
    if (!name || annotatedNames.has(name) || !isInCycle(name)) continue;
    annotatedNames.add(name);
    annotated.add(filling);
  }
  return annotated;
}
