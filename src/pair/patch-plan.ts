import { errorOf, formatKeys } from '../core/issues.js';
import { type Fields, isObject } from '../core/objects.js';
import { keysOf, type Path } from '../core/path.js';
import type { Callback, FieldRule, Plan, PlanRule } from '../core/plan.js';
import { type OwnStep, shapeOf } from '../core/shape.js';
import { afterwards, andThen } from '../engine/and-then.js';
import { markWhole } from './whole.js';

/** Stands for `undefined` until the target is built, since the engine writes no key for that. */
const REMOVE = {};
const orRemove = (value: unknown): unknown => (value === undefined ? REMOVE : value);

/**
 * Derives the plan that converts partial bodies: each field that reads a path runs only if its source is there.
 * `nested` gives the patch form of a step, or `undefined` for one that needs its whole value.
 */
export function patchPlan(plan: Plan, nested: (step: OwnStep) => OwnStep | undefined): Plan {
  const { name, context, errorHandling, logger, async } = plan;
  const fields = plan.rules.filter((rule): rule is FieldRule => rule.kind === 'field' && rule.from.length > 0);
  const rules = fields.map((rule): PlanRule => {
    const sources = together(rule, fields).flatMap((other) => other.from);
    const test: Callback = (from) => allOrNone(from as Fields, sources, rule.to);
    return { kind: 'when', fn: test, rules: [{ ...rule, fn: stepOf(rule, nested) }], otherwise: [] };
  });
  const finish: Callback = (_from, _ctx, to) =>
    markRemovals(
      to as Fields,
      fields.map((rule) => rule.to),
      0,
    );
  return { name, context, errorHandling, logger, async, rules: [...rules, { kind: 'post', fn: finish }] };
}

/** An array replaces the old one, so the rules that fill one array must all run, or none. */
function together(rule: FieldRule, fields: readonly FieldRule[]): readonly FieldRule[] {
  const depth = rule.to.findIndex(({ key }, at) => at > 0 && typeof key === 'number');
  if (depth < 0) return [rule];
  return fields.filter(({ to }) => rule.to.slice(0, depth).every(({ key }, at) => to[at]?.key === key));
}

function allOrNone(from: Fields, sources: readonly Path[], to: Path): boolean {
  const absent = sources.filter((path) => !isPresent(from, path));
  if (absent.length === sources.length) return false;
  if (!absent.length) return true;
  const given = sources.find((path) => !absent.includes(path)) as Path;
  const message = `must be patched together with ${formatKeys(keysOf(given))}`;
  const issues = absent.map((path) => ({
    type: 'FIELD_CONVERSION' as const,
    message,
    path: keysOf(to),
    sourcePath: keysOf(path),
    cause: undefined,
  }));
  throw errorOf(issues, from);
}

/** A parent given as `null` or `undefined` speaks for all that lies under it, and so does an array. */
function isPresent(from: Fields, path: Path): boolean {
  let value: unknown = from;
  for (const { key, ownOnly } of path) {
    if (!isObject(value) || (Array.isArray(value) && value !== from)) return true;
    if (!(ownOnly ? Object.hasOwn(value, key) : key in value)) return false;
    value = value[key];
  }
  return true;
}

function stepOf({ fn, several }: FieldRule, nested: (step: OwnStep) => OwnStep | undefined): Callback {
  const kind = several ? undefined : shapeOf(fn)?.kind;
  if (!fn || kind === 'withDefault') return orRemove;
  if (several) return (...values) => afterwards(fn(...values), (value) => orRemove(markWhole(value)));
  const step = fn as OwnStep;
  return andThen(nested(step) ?? (kind === 'check' ? step : andThen(step, markWhole)), orRemove) as Callback;
}

/** Puts `undefined` in place of each `REMOVE`. Tells whether every path was removed: a `?.` parent then goes too. */
function markRemovals(to: Fields, paths: readonly Path[], depth: number): boolean {
  let all = true;
  for (const key of new Set(paths.map((path) => path[depth]?.key as string))) {
    const below = paths.filter((path) => path[depth]?.key === key && path[depth + 1]);
    const value = Object.hasOwn(to, key) ? to[key] : undefined;
    const emptied = below.length > 0 && isObject(value) && markRemovals(value, below, depth + 1);
    if (value === REMOVE || (emptied && below.every((path) => path[depth]?.optional))) to[key] = undefined;
    else if (!emptied) all = false;
  }
  return all;
}
