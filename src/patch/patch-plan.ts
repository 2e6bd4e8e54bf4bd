import { createPlan } from '../converter/create-plan.js';
import { unchanged } from '../converter/helpers/unchanged.js';
import type { Issue } from '../core/error.js';
import type { Inliner } from '../core/inline.js';
import { createError } from '../core/issues.js';
import { pickOptions } from '../core/options.js';
import { formatPath, listKeys, type Path } from '../core/path.js';
import {
  type Callback,
  type FieldRule,
  findSourcePath,
  listFields,
  type Plan,
  type PlanRule,
  type WhenRule,
} from '../core/plan.js';
import { getShape, type OwnStep, type Shape } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { writeLiteral } from '../engine/codegen/syntax.js';
import { inheritsData } from '../util/members.js';
import { type Fields, getOwn, isLiteral, isObject, isPlainObject } from '../util/objects.js';
import { markIncompleteParts } from './incomplete.js';
import { createRemovalTidier } from './removals.js';
import { markFallbackWhole, markResultWhole, markWhole } from './whole.js';
import { isLeftOut, type PatchPlan } from './whole-plan.js';

/** Gives the patch form of a step, or `undefined` for one that needs its whole value. */
type DeriveNested = (step: OwnStep) => OwnStep | undefined;

/** Derives the plan for partial bodies, in which a field runs only if its source is there. */
export function derivePatchPlan(plan: Plan, deriveNested: DeriveNested): PatchPlan {
  const fields = listFields(plan.rules);
  const ownFields = plan.rules.filter((rule) => rule.kind === 'field');
  const kept = new Set(ownFields.filter((rule) => !isLeftOut(rule)));
  const rules = [...kept].map((rule): PlanRule => {
    const fn = derivePatchStep(rule, deriveNested);
    const field: FieldRule = { ...rule, fn, writesUndefined: true };
    const test = createPresenceTest(rule, fields, kept);
    return { kind: 'when', ...test, rules: [field], otherwise: [] };
  });

  const targets = fields.map((rule) => rule.to);
  if (targets.some((path) => hasOptionalSegment(path) || entersArray(path))) {
    const tidyRemovals = createRemovalTidier(targets);
    rules.push({ kind: 'post', fn: (_from, _ctx, to) => tidyRemovals(to as Fields) });
  }
  const { requiredFields } = plan;
  if (requiredFields?.length) {
    const keptFields = [...kept];
    const fn: Callback = (from, _ctx, to) =>
      refuseNulls(from, to as Fields, requiredFields, keptFields);
    rules.push({ kind: 'post', fn });
  }
  return { ...createPlan(rules, pickOptions(plan, 'call'), plan), whole: plan };
}

/**
 * A patch may leave a required field out, but not clear it. Under `'warn'` the field is dropped.
 */
function refuseNulls(
  from: unknown,
  patch: Fields,
  requiredFields: readonly string[],
  fields: readonly FieldRule[],
): void {
  const cleared = requiredFields.filter((key) => getOwn(patch, key) === null);
  if (!cleared.length) return;
  for (const key of cleared) delete patch[key];
  const issues = cleared.map((key) => ({
    type: 'VALIDATION' as const,
    message: 'is required, so a patch cannot set it to null',
    path: [key],
    sourcePath: findSourcePath(fields, key),
    cause: undefined,
  }));
  throw createError(issues, from);
}

/** Makes the test for whether a body gives what a rule reads. */
function createPresenceTest(
  rule: FieldRule,
  fields: readonly FieldRule[],
  kept: ReadonlySet<FieldRule>,
): Pick<WhenRule, 'fn' | 'inline'> {
  const group = listRulesOfSameArray(rule, fields);
  const sources = group.flatMap((other) => other.from);
  const isPatchable = group.every((other) => kept.has(other));
  if (!isPatchable) return { fn: (from) => refuseIfPresent(from as Fields, rule) };
  const [path, otherPath] = sources;
  if (path && !otherPath) return createPathTest(path);
  return { fn: (from) => hasAllOrNone(from as Fields, sources, rule.to) };
}

function createPathTest(path: Path): Pick<WhenRule, 'fn' | 'inline'> {
  const test: Callback = (from) => isPresent(from as Fields, path);
  const [first, second] = path;
  if (!first || first.ownOnly) return { fn: test };
  const inline: Inliner = ({ input, bind }) => {
    const key = writeLiteral(first.key);
    const fullTest = `${bind('Rule', test)}(${input})`;
    if (second) return `${key} in ${input} && ${fullTest}`;
    // V8 folds these two tests away, which it cannot do with `Object.hasOwn`.
    const isUnshared = `!(${key} in ${bind('ObjectPrototype', Object.prototype)})`;
    const isOwnInLiteral = `${bind('IsLiteral', isLiteral)}(${input}) && ${isUnshared}`;
    return `${key} in ${input} && (${isOwnInLiteral} || ${fullTest})`;
  };
  return { fn: test, inline };
}

/** An array replaces the old one, so the rules that fill one array must all run, or none. */
function listRulesOfSameArray(rule: FieldRule, fields: readonly FieldRule[]): readonly FieldRule[] {
  const depth = findIndexDepth(rule.to);
  if (depth < 0) return [rule];
  const arrayPath = rule.to.slice(0, depth);
  return fields.filter(({ to }) => arrayPath.every(({ key }, at) => to[at]?.key === key));
}

/** The array of this rule also holds what a patch leaves out, and to replace it would lose that. */
function refuseIfPresent(from: Fields, rule: FieldRule): false {
  const given = rule.from.find((path) => isPresent(from, path));
  if (!given) return false;
  const issue: Issue = {
    type: 'FIELD_CONVERSION',
    message: 'cannot be patched: a function or a when rule fills part of the same array',
    path: listKeys(rule.to),
    sourcePath: listKeys(given),
    cause: undefined,
  };
  throw createError([issue], from);
}

/**
 * True if the body gives all the sources, and false if it gives none. Anything between is an error.
 */
function hasAllOrNone(from: Fields, sources: readonly Path[], to: Path): boolean {
  const absent = sources.filter((path) => !isPresent(from, path));
  if (absent.length === sources.length) return false;
  if (!absent.length) return true;
  const given = sources.find((path) => !absent.includes(path)) as Path;
  const message = `must be patched together with ${formatPath(given)}`;
  const issues = absent.map((path) => ({
    type: 'FIELD_CONVERSION' as const,
    message,
    path: listKeys(to),
    sourcePath: listKeys(path),
    cause: undefined,
  }));
  throw createError(issues, from);
}

/**
 * A parent given as `null` or `undefined` speaks for all that lies under it, and so does an array.
 */
function isPresent(from: Fields, path: Path): boolean {
  let value: unknown = from;
  for (const { key, ownOnly } of path) {
    const isInnerArray = value !== from && Array.isArray(value);
    if (!isObject(value) || isInnerArray) return true;
    const hasKey = ownOnly ? Object.hasOwn(value, key) : key in value;
    if (!hasKey || inheritsData(value, key)) return false;
    const parent = value;
    value = parent[key];
    if (value === undefined && !meansRemoval(parent)) return false;
  }
  return true;
}

/** Whether `undefined` in this object was put there on purpose. A class defines all its fields. */
function meansRemoval(parent: Fields): boolean {
  return isPlainObject(parent) || Array.isArray(parent);
}

/**
 * The step of a rule in the patch form. Without one, the value is moved, and merges into the old
 * one.
 */
function derivePatchStep(rule: FieldRule, deriveNested: DeriveNested): Callback | undefined {
  const { to, from, fn, several } = rule;
  if (fn && several) {
    return (...values) => applyWhenReady(fn(...values), markWhole);
  }
  const paths = [to, ...from];
  const step = (fn ?? unchanged) as OwnStep;
  // An array is never partial, so neither is what comes out of one or goes into one.
  if (paths.some(entersArray)) return markResultWhole(step) as Callback;
  const kind = findKind(step);
  if (step === unchanged || kind === 'withDefault') return undefined;
  if (kind === 'check') return fn;
  if (kind === 'orElse') return markFallbackWhole(step) as Callback;
  const nestedPatch = paths.some(hasOptionalSegment) ? undefined : deriveNested(step);
  return (nestedPatch ? markIncompleteParts(nestedPatch, step) : markResultWhole(step)) as Callback;
}

/** Another context does not change what a step does to its value. */
function findKind(step: OwnStep): Shape['kind'] | undefined {
  const shape = getShape(step);
  return shape?.kind === 'withContext' ? findKind(shape.step) : shape?.kind;
}

/** The position of the first array index in a path, or -1. */
function findIndexDepth(path: Path): number {
  return path.findIndex(({ key }, depth) => depth > 0 && typeof key === 'number');
}

function entersArray(path: Path): boolean {
  return findIndexDepth(path) >= 0;
}

function hasOptionalSegment(path: Path): boolean {
  return path.some(({ optional }) => optional);
}
