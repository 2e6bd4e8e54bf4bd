// Derives the converter for some fields, and the tree of the source keys that it reads.

import { createPlan } from '../converter/create-plan.js';
import { optional } from '../converter/helpers/optional.js';
import { firstKey, listKeys } from '../core/path.js';
import { type Callback, type FieldRule, listTargets, type Plan } from '../core/plan.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { compile } from '../engine/compile.js';
import { withSafe } from '../engine/safe.js';
import { type Fields, isObject, isPlainObject } from '../util/objects.js';
import { findSubtree, joinTrees, type KeyTree, toSelectable, treeAt } from './key-tree.js';
import type { Outline, OutlinedField } from './outline.js';
import { requireSources } from './require-selected.js';
import { listWitnesses, removeWitnesses } from './witnesses.js';

export interface Projected {
  readonly select: KeyTree;
  readonly convert: OwnStep;
}

export function project(
  { plan, fields, rewrap }: Outline,
  wanted: KeyTree,
  sparse: boolean,
): Projected {
  const fieldRules = fields.map(({ rule }) => rule);
  const witnesses = listWitnesses(fieldRules, plan.defaults, wanted);
  const needed = joinTrees([wanted, ...witnesses.map((path) => treeAt(path))]);
  const projected = fields.flatMap((field) => {
    const part = findSubtree(needed, listKeys(field.rule.to));
    return part ? projectField(field, part, sparse) : [];
  });
  const rules = projected.map(({ rule }) => rule);
  const options = {
    ...plan,
    defaults: limitValue(plan.defaults, wanted) as Fields | undefined,
    requiredFields: plan.requiredFields?.filter((key) => findSubtree(wanted, [key])),
    into: limitInto(plan, wanted),
  };
  const reading = sparse ? rules.map(allowAbsent) : [...requireSources(rules), ...rules];
  const projection = createPlan([...reading, ...removeWitnesses(witnesses)], options, plan);
  return {
    select: joinTrees(projected.flatMap(({ selects }) => selects)),
    convert: rewrap(withSafe(compile(projection))),
  };
}

function projectField(
  { rule, inner }: OutlinedField,
  wanted: KeyTree,
  sparse: boolean,
): { rule: FieldRule; selects: KeyTree[] } {
  const nested = inner && project(inner, wanted, sparse);
  // A converter that reads no key still needs its object to be there.
  const below = nested && Object.keys(nested.select).length > 0 ? nested.select : true;
  return {
    rule: nested ? { ...rule, fn: nested.convert as Callback } : rule,
    selects: rule.from.map((path) => treeAt(toSelectable(listKeys(path)), below)),
  };
}

/** Gives the part of a default that is wanted. */
function limitValue(value: unknown, wanted: KeyTree): unknown {
  if (wanted === true) return value;
  if (Array.isArray(value)) return value.map((item) => limitValue(item, wanted));
  if (!isPlainObject(value)) return value;
  const entries = Object.entries(value).flatMap(([key, inner]) => {
    const part = findSubtree(wanted, [key]);
    return part ? [[key, limitValue(inner, part)]] : [];
  });
  return Object.fromEntries(entries);
}

/** The initial value of a field that was not asked for would pass for the stored one. */
function limitInto({ into, rules, defaults = {} }: Plan, wanted: KeyTree): Plan['into'] {
  const keys = [...listTargets(rules).map(firstKey), ...Object.keys(defaults)];
  const unwanted = keys.filter((key) => !findSubtree(wanted, [key]));
  if (!into || unwanted.length === 0) return into;
  return (from, ctx) =>
    applyWhenReady(into(from, ctx), (target) => {
      if (isObject(target)) for (const key of unwanted) delete target[key];
      return target;
    });
}

/** In a sparse row, a field whose source is absent is absent too, unless its step fills it. */
function allowAbsent(rule: FieldRule): FieldRule {
  const { fn, several } = rule;
  const from = rule.from.map((path) => path.map((segment) => ({ ...segment, optional: true })));
  if (!fn || expectsAbsent(fn)) return { ...rule, from };
  return { ...rule, from, fn: several ? ifGiven(fn) : (optional(fn) as Callback) };
}

/** `length` counts the parameters before the first that has a default, and so takes `undefined`. */
function ifGiven(join: Callback): Callback {
  return (...values) => {
    const lacksRequired = values.slice(0, join.length).includes(undefined);
    const lacksAll = values.length > 0 && values.every((value) => value === undefined);
    return lacksRequired || lacksAll ? undefined : join(...values);
  };
}

function expectsAbsent(step: unknown): boolean {
  const shape = getShape(step);
  if (shape?.kind === 'sequence') return expectsAbsent(shape.parts[0]);
  if (shape?.kind === 'withContext') return expectsAbsent(shape.step);
  const kinds: unknown[] = ['withDefault', 'orElse', 'optional', 'nullAsUndefined'];
  return kinds.includes(shape?.kind);
}
