// Decides the step that takes a value from one field to another.

import type { Side } from '../model/definition.js';
import type { Filling, Step } from '../model/filling.js';
import { type Place, toSide } from '../model/place.js';
import type { Slot, Type } from '../model/type.js';
import { decideAbsence, decideAbsenceBothWays } from './absence.js';
import type { Context } from './context.js';
import { Fit, takesAnything } from './fit.js';
import { call, invert } from './helpers.js';
import { assertDepth } from './limits.js';
import { explainMismatch } from './mismatch.js';
import { toSingular } from './name-converter.js';
import { Undecided } from './undecided.js';

export interface StepContext extends Context {
  readonly filling: Filling;
  /** What one value is called: the key of the field, or `line` for an item of `lines`. */
  readonly noun: string;
  /** How many lists and dictionaries lie around the value. */
  readonly depth: number;
}

/** With `undefined`, the value moves as it is. */
type Decision = Step | undefined | Undecided;

export function decideStep(from: Place, to: Place, context: StepContext): Decision {
  const { isPair } = context.filling.definition;
  if (takesAnything(to.type) && (!isPair || takesAnything(from.type))) return undefined;
  if (takesAnything(from.type) || takesAnything(to.type)) {
    return mismatch(from.type, to.type, context);
  }
  const wrap = isPair ? decideAbsenceBothWays(from, to, context) : decideAbsence(from, to, context);
  if (wrap instanceof Undecided) return wrap;
  const step = decideValue(toSide(from), toSide(to), context);
  return step instanceof Undecided ? step : wrap(step);
}

function decideValue(from: Side, to: Side, context: StepContext): Decision {
  const { filling, existing, nested, noun } = context;
  const types = { from: from.type, to: to.type };
  const own = existing.find(types, filling.definition);
  if (own) return own;
  if (existing.movesAsItIs(types, filling.definition)) return undefined;

  const { kind } = to.type;
  if (kind === 'list' && isList(from.type, filling)) return decideList(from, to, context);
  if (kind === 'dictionary' && from.type.kind === kind) return decideDictionary(from, to, context);
  if (kind === 'object' && isRecord(from.type, filling)) {
    return nested.use({ from, to, noun, parent: filling });
  }
  return decideDate(from.type, to.type, context) ?? mismatch(from.type, to.type, context);
}

/** A converter can read the keys that all members of a union have, but a pair cannot build one. */
function isRecord(type: Type, { definition }: Filling): boolean {
  const members = definition.isPair ? [type] : type.members;
  return members.every(({ kind }) => kind === 'object');
}

/** A converter can read a tuple or a subtype of a list, but a pair cannot build one. */
function isList({ kind, item }: Type, { definition }: Filling): boolean {
  return kind === 'list' || (item !== undefined && !definition.isPair);
}

function enter(context: StepContext): StepContext {
  assertDepth(context.depth);
  return { ...context, noun: toSingular(context.noun), depth: context.depth + 1 };
}

function decideList(from: Side, to: Side, context: StepContext): Decision {
  const item = ({ type, expression }: Side): Place => ({
    ...(type.item as Slot),
    expression: { kind: 'item', of: expression },
  });
  const step = decideStep(item(from), item(to), enter(context));
  if (step instanceof Undecided) return new Undecided(`for each item, ${step.reason}`);
  return step ? call('each', step) : new Undecided('only one of the two lists is readonly');
}

function decideDictionary(from: Side, to: Side, context: StepContext): Decision {
  const value = ({ type, expression }: Side): Place => ({
    ...(type.index as Slot),
    expression: { kind: type.index?.takesAnyText ? 'valueAtText' : 'valueAtKey', of: expression },
  });
  const step = decideStep(value(from), value(to), enter(context));
  if (step instanceof Undecided) return new Undecided(`for each value, ${step.reason}`);
  return step ? call('record', step) : new Undecided('the two dictionaries take different keys');
}

function decideDate(from: Type, to: Type, { filling, dates }: StepContext): Decision {
  const { isPair } = filling.definition;
  const reads = to.general === 'Date' && (isPair ? from.general === 'string' : from.isText);
  const writes = from.general === 'Date' && to.general === 'string';
  if (!reads && !writes) return undefined;
  if (dates !== 'iso') {
    return new Undecided(`${explainMismatch(from, to)}: for ISO 8601 text, pass --dates iso`);
  }
  const step: Step = { kind: 'isoDateTime', isReverse: writes && !isPair };
  return writes && isPair ? invert(step) : step;
}

function mismatch(from: Type, to: Type, { filling }: StepContext): Undecided {
  const goesOneWay = filling.definition.isPair && new Fit().types(from, to);
  return new Undecided(explainMismatch(from, to) + (goesOneWay ? ', so there is no way back' : ''));
}
