// Which fields may be sorted and filtered by. Sorting by a field reveals it, so each must show its
// one source in full.

import { sequence } from '../compose/sequence.js';
import { findOpposite } from '../converter/directions.js';
import { contextStep } from '../converter/helpers/context-step.js';
import { unchanged } from '../converter/helpers/unchanged.js';
import { type Keys, refusal } from '../core/issues.js';
import { listKeys, overlaps } from '../core/path.js';
import { type FieldRule, listFields, type Plan } from '../core/plan.js';
import { asOwn, getShape, type OwnStep, type Shape } from '../core/shape.js';
import { isRecursive, someStep } from '../core/walk.js';
import { resolveContext } from '../engine/context.js';
import { getOwn, isPlainObject } from '../util/objects.js';
import { endsInLength } from './key-tree.js';

/** A field in what a step gives. Both paths are empty if it is that value itself. */
export interface Offered {
  readonly target: Keys;
  readonly source: Keys;
  /** Gives the stored form of an API value. */
  readonly toSource: OwnStep;
}

export function listOffered(step: OwnStep = unchanged): Offered[] {
  const opposite = step === unchanged ? unchanged : findOpposite(step);
  if (opposite && !someStep(step, needsCloserLook)) return offerWhole(opposite);
  const shape = getShape(step);
  switch (shape?.kind) {
    case 'converter':
      return listOfferedByPlan(shape.plan);
    case 'optional':
    case 'nullable':
      return wrapWhole(shape.step, shape.rewrap);
    case 'nullAsUndefined':
      return wrapWhole(shape.step, (inner) => undoNullAsUndefined(inner, shape.nullIn));
    case 'withContext':
      return listOffered(shape.step).map((field) => inContext(field, shape.toContext));
    case 'validated':
      return listOffered(shape.step);
    case 'lazy':
      return isRecursive(shape) ? [] : listOffered(shape.resolve());
    case 'each':
    case 'record':
      return findWhole(shape.step) ? offerWhole(refuseSingleValue) : [];
    case 'sequence':
      return undoSequence(shape.parts);
    case 'withDefault':
    case 'orElse':
    case 'check':
    case 'enum':
    case 'union':
    case 'through':
    case 'merge':
    case 'schema':
    case undefined:
      return [];
  }
}

/** These may mask or fill a value, or turn out to go one way only, though they are in a pair. */
function needsCloserLook(shape: Shape | undefined): boolean {
  const kinds: unknown[] = ['converter', 'union', 'withDefault', 'orElse', 'lazy'];
  return kinds.includes(shape?.kind);
}

function offerWhole(toSource: OwnStep): Offered[] {
  return [{ target: [], source: [], toSource }];
}

function findWhole(step: OwnStep): Offered | undefined {
  return listOffered(step).find(({ target }) => target.length === 0);
}

/** A null helper has its say on the value itself, and none on the fields inside. */
function wrapWhole(step: OwnStep, wrap: (toSource: OwnStep) => OwnStep): Offered[] {
  return listOffered(step).map((field) =>
    field.target.length === 0 ? { ...field, toSource: wrap(field.toSource) } : field,
  );
}

function undoNullAsUndefined(toSource: OwnStep, nullIn: 'source' | 'target'): OwnStep {
  const own = asOwn(toSource);
  const storedNull = nullIn === 'source' ? null : undefined;
  return (value, ctx) => (value === null ? storedNull : own(value, ctx));
}

function inContext(field: Offered, toContext: (ctx: unknown) => unknown): Offered {
  return { ...field, toSource: contextStep(field.toSource, toContext) };
}

function undoSequence(parts: readonly OwnStep[]): Offered[] {
  const undone = parts.flatMap((part) => findWhole(part)?.toSource ?? []).reverse();
  const join = sequence as (...steps: OwnStep[]) => OwnStep;
  return undone.length === parts.length ? offerWhole(join(...undone)) : [];
}

function refuseSingleValue(): never {
  throw refusal('holds several values, so it cannot be compared with one');
}

function listOfferedByPlan({ rules, defaults, context }: Plan): Offered[] {
  const fields = listFields(rules);
  const isOnlyRule = (rule: FieldRule): boolean =>
    rules.includes(rule) && !fields.some((other) => other !== rule && overlaps(other.to, rule.to));
  return fields
    .filter(isOnlyRule)
    .flatMap(listOfferedByRule)
    .filter(({ target }) => !isDefaulted(target, defaults))
    .map((field) => (context ? inContext(field, (ctx) => resolveContext(ctx, context)) : field));
}

function listOfferedByRule({ to, from: [from], fn, several }: FieldRule): Offered[] {
  if (!from || several || endsInLength(listKeys(from))) return [];
  return listOffered(fn).map(({ target, source, toSource }) => ({
    target: [...listKeys(to), ...target],
    source: [...listKeys(from), ...source],
    toSource,
  }));
}

/** A default of `null` for a parent fills none of the fields in it. */
function isDefaulted([key, ...rest]: Keys, defaults: unknown): boolean {
  if (key === undefined) return defaults !== undefined;
  return isPlainObject(defaults) ? isDefaulted(rest, getOwn(defaults, key)) : defaults != null;
}
