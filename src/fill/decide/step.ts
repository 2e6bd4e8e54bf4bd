// Decides the step that takes a value from one field to another.

import type { TypeExpression } from '../model/code.js';
import type { Side } from '../model/definition.js';
import type { Filling, Helper, Step } from '../model/filling.js';
import type { Slot, Type } from '../model/type.js';
import type { Context } from './context.js';
import { Fit, takesAnything } from './fit.js';
import { explainMismatch } from './mismatch.js';
import { Undecided } from './undecided.js';

/** A slot, and how to write its type. */
export interface Place extends Slot {
  readonly expression: TypeExpression;
}

export interface StepContext extends Context {
  readonly filling: Filling;
  /** What one value is called: the key of the field, or `line` for an item of `lines`. */
  readonly noun: string;
}

/** With `undefined`, the value moves as it is. */
type Decision = Step | undefined | Undecided;

export function decideStep(from: Place, to: Place, context: StepContext): Decision {
  const { isPair } = context.filling.definition;
  if (takesAnything(to.type) && (!isPair || takesAnything(from.type))) return undefined;
  if (takesAnything(from.type) || takesAnything(to.type))
    return mismatch(from.type, to.type, context);
  const wrap = isPair ? decideAbsenceBothWays(from, to) : decideAbsence(from, to);
  if (wrap instanceof Undecided) return wrap;
  const step = decideValue(toSide(from), toSide(to), context);
  return step instanceof Undecided ? step : wrap(step);
}

/** Puts around a step what handles `null` and `undefined`. */
type Wrap = (step: Step | undefined) => Step | undefined;

function decideAbsence(from: Slot, to: Slot): Wrap | Undecided {
  if (from.mayBeUndefined && !to.mayBeUndefined) {
    return new Undecided('the source may be undefined, and the target may not');
  }
  if (!from.mayBeNull || to.mayBeNull) return passAbsence(from);
  if (to.mayBeUndefined) return (step) => call('nullAsUndefined', step);
  return new Undecided('the source may be null, and the target may not');
}

function decideAbsenceBothWays(wire: Slot, domain: Slot): Wrap | Undecided {
  const isAlike =
    wire.mayBeNull === domain.mayBeNull && wire.mayBeUndefined === domain.mayBeUndefined;
  if (isAlike) return passAbsence(wire);
  if (wire.mayBeNull && isOnlyOptional(domain)) return (step) => call('nullAsUndefined', step);
  if (domain.mayBeNull && isOnlyOptional(wire)) {
    return (step) => invert(call('nullAsUndefined', step && invert(step)));
  }
  const forward = decideAbsence(wire, domain);
  if (forward instanceof Undecided) return forward;
  const absent = domain.mayBeUndefined && !wire.mayBeUndefined ? 'undefined' : 'null';
  return new Undecided(
    `the target may be ${absent}, and the source may not, so there is no way back`,
  );
}

function isOnlyOptional({ mayBeNull, mayBeUndefined }: Slot): boolean {
  return mayBeUndefined && !mayBeNull;
}

function passAbsence({ mayBeNull, mayBeUndefined }: Slot): Wrap {
  return (step) => {
    if (!step) return undefined;
    const inner = mayBeNull ? call('nullable', step) : step;
    return mayBeUndefined ? call('optional', inner) : inner;
  };
}

function decideValue(from: Side, to: Side, context: StepContext): Decision {
  const { filling, existing, nested, noun } = context;
  const own = existing.find(from.type, to.type, filling.definition);
  if (own) return own;
  if (existing.movesAsItIs(from.type, to.type, filling.definition)) return undefined;

  const { kind } = to.type;
  if (kind === 'list' && from.type.kind === kind) return decideList(from, to, context);
  if (kind === 'dictionary' && from.type.kind === kind) return decideDictionary(from, to, context);
  if (kind === 'object' && isRecord(from.type, filling))
    return nested.use({ from, to, noun, parent: filling });
  return decideDate(from.type, to.type, context) ?? mismatch(from.type, to.type, context);
}

/** A converter can read the keys that all members of a union have, but a pair cannot build one. */
function isRecord(type: Type, { definition }: Filling): boolean {
  const members = definition.isPair ? [type] : type.members;
  return members.every(({ kind }) => kind === 'object');
}

function decideList(from: Side, to: Side, context: StepContext): Decision {
  const item = ({ type, expression }: Side): Place => ({
    ...(type.held[0] as Slot),
    expression: { kind: 'item', of: expression },
  });
  const step = decideStep(item(from), item(to), { ...context, noun: toSingular(context.noun) });
  if (step instanceof Undecided) return new Undecided(`for each item, ${step.reason}`);
  return step ? call('each', step) : new Undecided('only one of the two lists is readonly');
}

function decideDictionary(from: Side, to: Side, context: StepContext): Decision {
  const value = ({ type, expression }: Side): Place => ({
    ...(type.index as Slot),
    expression: { kind: type.index?.takesAnyText ? 'valueAtText' : 'valueAtKey', of: expression },
  });
  const step = decideStep(value(from), value(to), { ...context, noun: toSingular(context.noun) });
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

function toSide({ type, expression, mayBeNull, mayBeUndefined }: Place): Side {
  const mayBeAbsent = mayBeNull || mayBeUndefined;
  return { type, expression: mayBeAbsent ? { kind: 'present', of: expression } : expression };
}

function call(helper: Helper, step: Step | undefined): Step {
  return { kind: 'helper', helper, step };
}

function invert(step: Step): Step {
  const isInverted = step.kind === 'helper' && step.helper === 'invert';
  return (isInverted && step.step) || call('invert', step);
}

/** Only a name hangs on this, so the common English plurals are enough. */
function toSingular(noun: string): string {
  if (/[^aeiou]ies$/.test(noun)) return noun.replace(/ies$/, 'y');
  if (/(ss|x|ch|sh|us)es$/.test(noun)) return noun.replace(/es$/, '');
  return /[^su]s$/.test(noun) ? noun.replace(/s$/, '') : noun;
}
