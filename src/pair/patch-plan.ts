import { unchanged } from '../converter/helpers/unchanged.js';
import { errorOf, formatKeys } from '../core/issues.js';
import { type Fields, isObject } from '../core/objects.js';
import { keysOf, type Path } from '../core/path.js';
import { allRules, type Callback, type FieldRule, type Plan, type PlanRule } from '../core/plan.js';
import { type OwnStep, shapeOf } from '../core/shape.js';
import { afterwards, andThen } from '../engine/and-then.js';
import { orRemove, removals } from './removals.js';
import { markWhole, wholeStep } from './whole.js';

const isField = (rule: PlanRule): rule is FieldRule => rule.kind === 'field';

/** Where a path enters an array, or -1. */
const indexDepth = (path: Path): number => path.findIndex(({ key }, at) => at > 0 && typeof key === 'number');

/**
 * Derives the plan that converts partial bodies: each field that reads a path runs only if its source is there.
 * `nested` gives the patch form of a step, or `undefined` for one that needs its whole value.
 */
export function patchPlan(plan: Plan, nested: (step: OwnStep) => OwnStep | undefined): Plan {
  const { name, context, errorHandling, logger, async, preserveReferences } = plan;
  const fields = allRules(plan.rules).filter(isField);
  const kept = new Set(plan.rules.filter(isField).filter((rule) => rule.from.length > 0));
  const rules = [...kept].map((rule): PlanRule => {
    const group = together(rule, fields);
    const sources = group.flatMap((other) => other.from);
    const test: Callback = group.every((other) => kept.has(other))
      ? (from) => allOrNone(from as Fields, sources, rule.to)
      : (from) => refuseIfPresent(from as Fields, rule);
    return { kind: 'when', fn: test, rules: [{ ...rule, fn: stepOf(rule, nested) }], otherwise: [] };
  });
  const finish = removals(fields.map((rule) => rule.to));
  rules.push({ kind: 'post', fn: (_from, _ctx, to) => finish(to as Fields) });
  return { name, context, errorHandling, logger, async, preserveReferences, rules };
}

/** An array replaces the old one, so the rules that fill one array must all run, or none. */
function together(rule: FieldRule, fields: readonly FieldRule[]): readonly FieldRule[] {
  const depth = indexDepth(rule.to);
  if (depth < 0) return [rule];
  return fields.filter(({ to }) => rule.to.slice(0, depth).every(({ key }, at) => to[at]?.key === key));
}

/** The array of this rule also holds what a patch leaves out, and to replace it would lose that. */
function refuseIfPresent(from: Fields, rule: FieldRule): false {
  const given = rule.from.find((path) => isPresent(from, path));
  if (!given) return false;
  const message = 'cannot be patched: a function or a when rule fills part of the same array';
  const type = 'FIELD_CONVERSION';
  throw errorOf([{ type, message, path: keysOf(rule.to), sourcePath: keysOf(given), cause: undefined }], from);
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

function stepOf({ to, from, fn, several }: FieldRule, nested: (step: OwnStep) => OwnStep | undefined): Callback {
  if (fn && several) {
    return (...values) => afterwards(fn(...values), (value) => orRemove(markWhole(value, values)));
  }
  const paths = [to, ...from];
  const step = (fn ?? unchanged) as OwnStep;
  const finished = (inner: OwnStep): Callback => andThen(inner, orRemove) as Callback;
  // An array is never partial, so neither is what comes out of one or goes into one.
  if (paths.some((path) => indexDepth(path) >= 0)) return finished(wholeStep(step));
  const kind = shapeOf(step)?.kind;
  if (step === unchanged || kind === 'withDefault') return orRemove;
  if (kind === 'check') return finished(step);
  const mayBeAbsent = paths.some((path) => path.some(({ optional }) => optional));
  return finished((!mayBeAbsent && nested(step)) || wholeStep(step));
}
