import { assertFunction, assertType, definitionError, wrongKind } from '../core/issues.js';
import { segment } from '../core/path.js';
import type { Callback, FieldRule } from '../core/plan.js';
import { type Casing, toCasing } from '../util/casing.js';
import { isObject, isPlainObject } from '../util/objects.js';
import type { RestRule } from './written-rule.js';

/** It takes keys, or else a key or a list of keys and then a step. */
interface CopyMaker {
  (...given: unknown[]): FieldRule[];
  rest(shape: unknown): RestRule;
}

export type CopyMakers = CopyMaker & Record<Casing, CopyMaker>;

/** Refuses a step that the kit does not take. */
type AssertStep = (step: unknown, key: string) => void;

export function createCopyMakers(assertStep: AssertStep = assertOneWayStep): CopyMakers {
  return Object.assign(createCopy(assertStep), {
    snake: createCopy(assertStep, 'snake'),
    kebab: createCopy(assertStep, 'kebab'),
    pascal: createCopy(assertStep, 'pascal'),
    camel: createCopy(assertStep, 'camel'),
  });
}

function assertOneWayStep(step: unknown, key: string): void {
  assertFunction(step, `the rule for ${key}`);
}

/** `casing` is the style in which the source spells the keys. */
function createCopy(assertStep: AssertStep, casing?: Casing): CopyMaker {
  const copyKey = (key: unknown): FieldRule => {
    assertType(key, 'string', 'a key');
    const to = key as string;
    return moveKey(to, casing ? toCasing(to, casing) : to);
  };
  const copy = (...given: unknown[]): FieldRule[] => {
    const [keys, step] = given;
    const hasStep = given.length === 2 && typeof step !== 'string';
    if (!hasStep) return given.map(copyKey);
    return [keys].flat().map((key) => {
      assertStep(step, `${key}`);
      return { ...copyKey(key), fn: step as Callback };
    });
  };
  const rest = (shape: unknown): RestRule => {
    const copies = listShapeKeys(shape).map((key) => copyShapeKey(key, casing));
    return { kind: 'rest', copies };
  };
  return Object.assign(copy, { rest });
}

function moveKey(to: string, from: string): FieldRule {
  return { kind: 'field', to: [segment(to)], from: [[segment(from)]] };
}

function listShapeKeys(shape: unknown): string[] {
  if (isPlainObject(shape)) return Object.keys(shape);
  if (!isObject(shape) || Array.isArray(shape)) {
    throw wrongKind('a plain object as the shape of rest', shape, 'INVALID_FIELD');
  }
  throw definitionError(
    "the shape of rest is a class instance, whose fields may not exist: give a plain object, such as a schema's shape",
  );
}

/** A shape may spell a key as either side does. `ShapeLink` is this rule for the compiler. */
function copyShapeKey(key: string, casing: Casing | undefined): FieldRule {
  if (!casing) return moveKey(key, key);
  const sourceKey = toCasing(key, casing);
  if (sourceKey !== key) return moveKey(key, sourceKey);
  return moveKey(toCasing(key, casing === 'camel' ? 'snake' : 'camel'), key);
}
