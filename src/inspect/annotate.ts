import { match, P } from 'ts-pattern';
import { allRules, type Plan } from '../core/plan.js';
import { getShape, type Shape } from '../core/shape.js';
import type { Constant } from '../util/constants.js';
import { type Fields, isObject } from '../util/objects.js';
import type { Tracker } from './tracker.js';

type Visit = readonly [step: unknown, value: unknown];

/**
 * Follows the steps down a sample, and notes what running them cannot show: ignored keys, and
 * dictionaries.
 */
export function annotate(root: unknown, sample: unknown, tracker: Tracker): void {
  const visited = new Map<Shape, Set<unknown>>();
  const visits: Visit[] = [[root, sample]];
  for (const [step, value] of visits) {
    const shape = getShape(step);
    if (!shape || !isObject(value) || visited.get(shape)?.has(value)) continue;
    const values = visited.get(shape) ?? new Set();
    visited.set(shape, values.add(value));
    for (const visit of listInnerVisits(shape, value, tracker)) visits.push(visit);
  }
}

function listInnerVisits(shape: Shape, value: Fields, tracker: Tracker): Visit[] {
  return match(shape)
    .returnType<Visit[]>()
    .with({ kind: 'converter' }, ({ plan }) => listPlanVisits(plan, value, tracker))
    .with({ kind: P.union('each', 'record') }, ({ step }) => {
      tracker.usageOf(value).isDictionary = true;
      return Object.values(value).map((item) => [step, item]);
    })
    .with(
      {
        kind: P.union(
          'optional',
          'nullable',
          'nullAsUndefined',
          'through',
          'withContext',
          'validated',
        ),
      },
      ({ step }) => [[step, value]],
    )
    .with({ kind: 'lazy' }, ({ resolve }) => [[resolve(), value]])
    .with({ kind: 'union' }, ({ tag, branches, fallback, byText }) => {
      const tagValue = byText ? String(value[tag]) : (value[tag] as Constant);
      return [[branches.get(tagValue) ?? fallback, value]];
    })
    .with({ kind: 'merge' }, ({ parts }) => parts.map((part) => [part, value]))
    .with({ kind: 'sequence' }, ({ parts }) => {
      const firstReader = parts.find((part) => !passesValueOn(part));
      return [[firstReader, value]];
    })
    .with({ kind: P.union('withDefault', 'orElse', 'check', 'enum', 'schema') }, () => [])
    .exhaustive();
}

function passesValueOn(step: unknown): boolean {
  const kind = getShape(step)?.kind;
  return kind === 'check' || kind === 'withDefault' || kind === 'orElse' || kind === 'schema';
}

function listPlanVisits(plan: Plan, value: Fields, tracker: Tracker): Visit[] {
  return allRules(plan.rules).flatMap((rule): Visit[] => {
    if (rule.kind === 'ignore') {
      for (const key of rule.keys) tracker.usageOf(value).ignored.add(`${key}`);
    }
    if (rule.kind === 'obj') return [[rule.fn, value]];
    if (rule.kind !== 'field' || rule.several || !getShape(rule.fn)) return [];
    const [path = []] = rule.from;
    let source: unknown = value;
    for (const { key } of path) source = isObject(source) ? source[key] : undefined;
    return [[rule.fn, source]];
  });
}
