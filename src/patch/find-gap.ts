import { listKeys } from '../core/path.js';
import type { FieldRule, Plan } from '../core/plan.js';
import { getShape, type Shape } from '../core/shape.js';
import { listChildren, someStep } from '../core/walk.js';
import {
  type Fields,
  getOwn,
  isObject,
  isPlainObject,
  readField,
  readKeys,
} from '../util/objects.js';
import { isLeftOut } from './whole-plan.js';

/**
 * What a part lacks of its converter's result: some defaults, in the order in which they apply, or
 * something that only a run of the converter could tell.
 */
export type Gap = readonly Fields[] | 'unknown';

/** Gives `undefined` for a part that is complete. */
export type GapFinder = (part: Fields) => Gap | undefined;

/** The kinds of step that hand an absent value to the steps inside them. */
const PASSES_ABSENCE: readonly Shape['kind'][] = [
  'lazy',
  'withContext',
  'through',
  'validated',
  'sequence',
  'nullable',
];

export function createGapFinder(plan: Plan | undefined): GapFinder {
  if (!plan) return () => undefined;
  if (plan.into || plan.rules.some(isLeftOut)) return () => 'unknown';
  const { defaults = {}, requiredFields = [] } = plan;
  const fields = plan.rules.filter((rule) => rule.kind === 'field');
  const defaultedFields = fields.filter((rule) => holdsDefault(rule.fn));
  return (part) => {
    const gap: Fields[] = [];
    for (const rule of defaultedFields) {
      if (readKeys(part, listKeys(rule.to)) !== undefined) continue;
      const fallback = toDefaults(rule);
      if (!fallback) return 'unknown';
      gap.push(fallback);
    }
    if (lacksDefault(part, defaults)) gap.push(defaults);
    const isMissing = (key: string): boolean =>
      [part, ...gap].every((fields) => getOwn(fields, key) == null);
    if (requiredFields.some(isMissing)) return 'unknown';
    return gap.length > 0 ? gap : undefined;
  };
}

function holdsDefault(step: unknown): boolean {
  return someStep(
    step,
    (shape) => findFallback(shape) !== undefined,
    (shape) => (PASSES_ABSENCE.includes(shape.kind) ? listChildren(shape) : []),
  );
}

/** What a step gives for an absent value, if its shape says so. */
function findFallback(shape: Shape | undefined): unknown {
  if (shape?.kind === 'withDefault' || shape?.kind === 'orElse') return shape.fallback;
  return shape?.kind === 'nullAsUndefined' && shape.nullIn === 'target' ? null : undefined;
}

/** A rule's fallback in the form of the `defaults` option, which cannot say an item of an array. */
function toDefaults({ fn, to }: FieldRule): Fields | undefined {
  const fallback = findFallback(getShape(fn));
  if (fallback === undefined || to.some(({ key }) => typeof key === 'number')) return undefined;
  return to.reduceRight<unknown>((value, { key }) => ({ [key]: value }), fallback) as Fields;
}

function lacksDefault(value: unknown, fallback: unknown): boolean {
  if (value === undefined) return true;
  if (!isObject(value) || !isPlainObject(fallback)) return false;
  return Object.keys(fallback).some((key) => lacksDefault(readField(value, key), fallback[key]));
}
