// The converter that a projection works from, as a tree. It is made once.

import type { Keys } from '../core/issues.js';
import { keysStartWith, listKeys } from '../core/path.js';
import { type FieldRule, listFields, type Plan } from '../core/plan.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { isRecursive } from '../core/walk.js';
import { isPlainObject } from '../util/objects.js';
import { endsInLength, untilIndex } from './key-tree.js';

/** A converter inside some helpers. */
export interface Outline {
  readonly plan: Plan;
  readonly fields: readonly OutlinedField[];
  /** Puts the same helpers around another converter. */
  readonly rewrap: (converter: OwnStep) => OwnStep;
}

export interface OutlinedField {
  readonly rule: FieldRule;
  /** There if a projection may choose among the fields of its step. */
  readonly inner: Outline | undefined;
}

/** Gives `undefined` for a step that is taken whole. */
export function outlineStep(step: unknown): Outline | undefined {
  const shape = getShape(step);
  switch (shape?.kind) {
    case 'converter': {
      const fields = listFields(shape.plan.rules).map(outlineField);
      return { plan: shape.plan, fields, rewrap: (converter) => converter };
    }
    case 'each':
    case 'optional':
    case 'nullable':
    case 'nullAsUndefined':
    case 'withContext': {
      const inner = outlineStep(shape.step);
      return inner && { ...inner, rewrap: (converter) => shape.rewrap(inner.rewrap(converter)) };
    }
    case 'lazy':
      return isRecursive(shape) ? undefined : outlineStep(shape.resolve());
    case 'record':
    case 'union':
    case 'withDefault':
    case 'orElse':
    case 'check':
    case 'enum':
    case 'through':
    case 'sequence':
    case 'merge':
    case 'validated':
    case 'schema':
    case undefined:
      return undefined;
  }
}

function outlineField(rule: FieldRule): OutlinedField {
  const paths = [rule.to, ...rule.from].map(listKeys);
  const entersList = paths.some((keys) => untilIndex(keys) !== keys);
  const readsLength = rule.from.map(listKeys).some(endsInLength);
  const isWhole = rule.several || entersList || readsLength;
  return { rule, inner: isWhole ? undefined : outlineStep(rule.fn) };
}

/** The target paths that may be asked for, each parent before what lies in it. */
export function listPaths({ plan, fields }: Outline): Keys[] {
  const paths = fields.flatMap(({ rule, inner }) => {
    const keys = untilIndex(listKeys(rule.to));
    const own = keys.map((_key, depth) => keys.slice(0, depth + 1));
    return [...own, ...(inner ? listPaths(inner) : []).map((below) => [...keys, ...below])];
  });
  return [...paths, ...listDefaulted(plan.defaults, [], paths)];
}

/** A default gives a field of its own, but not inside a value that is taken whole. */
function listDefaulted(defaults: unknown, parent: Keys, paths: readonly Keys[]): Keys[] {
  const isWhole = !paths.some((path) => path.length > parent.length && keysStartWith(path, parent));
  if (!isPlainObject(defaults) || (parent.length > 0 && isWhole)) return [];
  return Object.entries(defaults).flatMap(([key, inner]) => {
    const path = [...parent, key];
    return [path, ...listDefaulted(inner, path, paths)];
  });
}
