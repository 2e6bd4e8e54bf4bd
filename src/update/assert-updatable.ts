// What `updateOf` refuses when it is called.

import { definitionError, formatKeys, type Keys } from '../core/issues.js';
import { firstKey, listKeys, overlaps } from '../core/path.js';
import { type FieldRule, listFields, type Plan, takesWholeSource } from '../core/plan.js';
import { getShape, listBranches, type OwnStep } from '../core/shape.js';
import { type Placed, visitShapes } from '../core/walk.js';
import { listEntered } from './descend.js';
import { findMatches, type Matches } from './matches.js';

/** The converters that may make the resource itself: one, or the members of a union. */
export function listRootPlans(step: OwnStep): Plan[] {
  const shape = getShape(step);
  if (shape?.kind === 'converter') return [shape.plan];
  if (shape?.kind === 'withContext') return listRootPlans(shape.step);
  if (shape?.kind === 'lazy') return listRootPlans(shape.resolve());
  if (shape?.kind === 'union') return listBranches(shape).flatMap(listRootPlans);
  throw definitionError(
    shape?.kind === 'validated'
      ? 'updateOf validates the body itself: give it the pair, and the schema as input'
      : 'updateOf needs rules to work from: give it what createPair made, or a union of such pairs',
  );
}

/** Where a step stands. */
interface Position {
  readonly path: Keys;
  readonly matches: Matches | undefined;
}

/** Checks a root plan, and each converter that an update of it may enter. */
export function assertUpdatable(root: Plan, except: readonly string[], matches: Matches): void {
  assertSteps(enterRules(root, { path: [], matches }, except));
}

function assertSteps(steps: readonly Placed<Position>[]): void {
  visitShapes(steps, (shape, position) => {
    if (shape.kind === 'converter') return enterRules(shape.plan, position, []);
    const isReplaced = shape.kind === 'each' && position.matches?.itemKey === undefined;
    return isReplaced ? [] : listEntered(shape).map((step) => [step, position]);
  });
}

function enterRules(plan: Plan, outer: Position, except: readonly string[]): Placed<Position>[] {
  assertRules(plan, outer.path, except);
  return listFields(plan.rules).flatMap(({ to, from: [from], fn, several }): Placed<Position>[] => {
    if (!from || several || except.includes(firstKey(to))) return [];
    const path = [...outer.path, ...listKeys(to)];
    const matches = findMatches(outer.matches, listKeys(from));
    const placed: Placed<Position> = [fn, { path, matches }];
    if (!matches) return [placed];
    // A walk meets a shared step once, and only here may it lead to a matched list.
    assertSteps([placed]);
    return [];
  });
}

/** Checks the rules of one converter, which stands at `path`. */
export function assertRules({ rules }: Plan, path: Keys, except: readonly string[]): void {
  const fields: FieldRule[] = [];
  for (const rule of rules) {
    switch (rule.kind) {
      case 'field':
        if (!except.includes(firstKey(rule.to))) fields.push(rule);
        break;
      case 'obj':
      case 'when':
      case 'post':
      case 'add':
        throw refuseKind(rule.kind, path);
      case 'pre':
      case 'ignore':
      case 'skip':
        break;
      default:
        rule satisfies never;
    }
  }
  for (const rule of fields) assertField(rule, fields, path);
}

function refuseKind(kind: string, path: Keys): Error {
  const place = path.length > 0 ? ` in ${formatKeys(path)}` : '';
  return definitionError(
    `updateOf cannot run the ${kind} rule${place}: keep it in a definition that includes this one`,
  );
}

function assertField(rule: FieldRule, fields: readonly FieldRule[], path: Keys): void {
  const keys = [...path, ...listKeys(rule.to)];
  if (takesWholeSource(rule)) {
    const fix = `list its sources, or [] for none, or name ${formatKeys(keys.slice(0, 1))} in except`;
    throw definitionError(
      `updateOf cannot tell what the rule for ${formatKeys(keys)} reads: ${fix}`,
    );
  }
  if (fields.some((other) => other !== rule && overlaps(other.to, rule.to))) {
    throw definitionError(`updateOf found two rules for ${formatKeys(keys)}: remove one of them`);
  }
}
