import { isPair, joinDirections, type OwnPair, oneWay } from '../converter/directions.js';
import { lazyStep } from '../converter/helpers/lazy-step.js';
import type { Context } from '../converter/types/define.js';
import { assertFinished } from '../core/graph.js';
import {
  assertFunction,
  assertType,
  definitionError,
  refusal,
  wrongKind,
  wrongStep,
} from '../core/issues.js';
import { type Path, segment } from '../core/path.js';
import { allRules, type FieldRule, type PlanRule } from '../core/plan.js';
import {
  getShape,
  isAsync,
  listBranches,
  type OwnStep,
  type UnionShape,
  withShape,
} from '../core/shape.js';
import { listWrapped, someStep } from '../core/walk.js';
import { andThen } from '../engine/and-then.js';
import { compile } from '../engine/compile.js';
import { createDispatcher } from '../engine/dispatch.js';
import { withSafe } from '../engine/safe.js';
import type { Direction } from '../pair/pair-kit.js';
import type { Constant } from '../util/constants.js';
import { type Fields, isObject, isPlainObject } from '../util/objects.js';
import type { DefineUnion } from './types/define-union.js';

/** `undefined` stands for a member that has no tag. */
type TagValue = Constant | undefined;

type Row = [wireTag: TagValue, domainTag: TagValue, pair: unknown];

/**
 * Converts a tagged union, with a branch for each tag. Given two tag keys and rows of
 * `[wire tag, domain tag, pair]`, it makes a pair, and writes the tags itself.
 *
 * @example
 * ```ts
 * import { createUnion } from 'mapwright/strict';
 *
 * type Payment = { type: 'card'; last4: string } | { type: 'cash' };
 *
 * const toLabel = createUnion<Payment, string>()('type', {
 *   card: (card) => card.last4,
 *   cash: () => 'cash',
 * });
 * toLabel({ type: 'card', last4: '4242' }); // => '4242'
 * ```
 */
export function createUnion<From, To, Ctx extends Context = undefined>(): DefineUnion<
  From,
  To,
  Ctx
>;
export function createUnion(): unknown {
  return (tag: unknown, branches: unknown, options?: unknown): unknown => {
    const fallback = readFallback(options);
    if (!Array.isArray(tag)) return createOneWayUnion(tag, branches, fallback);
    if (fallback) {
      throw definitionError('a two-way union takes no fallback, which would have no way back');
    }
    return createTwoWayUnion(tag, branches);
  };
}

function readFallback(options: unknown): OwnStep | undefined {
  if (!isObject(options) || !('fallback' in options)) return undefined;
  const { fallback } = options;
  assertFunction(fallback, 'the fallback of a union');
  return isPair(fallback) ? fallback.forward : (fallback as OwnStep);
}

function createOneWayUnion(tag: unknown, table: unknown, fallback: OwnStep | undefined): OwnStep {
  assertType(tag, 'string', 'the tag');
  if (!isObject(table)) throw wrongKind('an object of branches', table, 'INVALID_FIELD');
  const branches = new Map<Constant, OwnStep>();
  for (const [key, step] of Object.entries(table)) {
    assertFunction(step, `the branch ${key}`);
    branches.set(key, isPair(step) ? step.forward : (step as OwnStep));
  }
  const { key } = segment(tag as string);
  return compileUnion({ kind: 'union', tag: key, branches, fallback, byText: true });
}

function createTwoWayUnion(tags: unknown[], rows: unknown): OwnStep {
  if (tags.length !== 2) {
    throw definitionError('a two-way union needs two tag keys: [wire, domain]');
  }
  for (const tag of tags) assertType(tag, 'string', 'the tag');
  if (!Array.isArray(rows)) throw wrongKind('a list of branches', rows, 'INVALID_FIELD');
  const keys = tags as string[];
  return joinDirections(
    compileDirection('forward', keys, rows),
    compileDirection('reverse', keys, rows),
  );
}

function compileDirection(direction: Direction, keys: string[], rows: Row[]): OwnStep {
  // The columns of a row that hold the source's tag and the target's.
  const from = direction === 'forward' ? 0 : 1;
  const to = direction === 'forward' ? 1 : 0;
  const targetTag = segment(keys[to] as string).key;
  const branches = new Map<TagValue, OwnStep>();
  for (const row of rows) {
    const step = oneWay(readPair(row)[direction]);
    if (branches.has(row[from])) {
      throw definitionError(`a union has two branches for the tag ${String(row[from])}`);
    }
    branches.set(row[from], withTag(step, targetTag, row[to]));
  }
  const tag = segment(keys[from] as string).key;
  const targetTags = new Map(rows.map((row) => [row[from], row[to]]));
  return compileUnion({ kind: 'union', tag, targetTag, targetTags, branches, byText: false });
}

function readPair(row: Row): OwnPair {
  const pair = row?.[2];
  if (isPair(pair)) return pair;
  if (pair === undefined && row?.length === 3) {
    throw wrongStep(`a pair as the branch ${String(row[0])}`, pair);
  }
  throw definitionError('each branch of a two-way union must be [wire tag, domain tag, pair]');
}

function compileUnion(shape: UnionShape): OwnStep {
  const async = listBranches(shape).some(isAsync);
  const { apply: dispatch, blueprint } = createDispatcher(shape);
  // With one async branch, every call gives a promise, and an unknown tag rejects.
  const union: OwnStep = async ? async (...values) => dispatch(...values) : dispatch;
  return withSafe(withShape(union, { ...shape, async, blueprint }));
}

/**
 * Makes a branch write the tag too. Where the branch has a plan, the tag is one more rule, and
 * costs no copy.
 */
function withTag(step: OwnStep, key: string | number, constant: TagValue): OwnStep {
  const shape = getShape(step);
  if (shape?.kind === 'lazy') return lazyStep(() => withTag(shape.resolve(), key, constant));
  if (shape?.kind === 'union') {
    const branches = new Map<TagValue, OwnStep>();
    for (const [tag, branch] of shape.branches) branches.set(tag, withTag(branch, key, constant));
    const fallback = shape.fallback && withTag(shape.fallback, key, constant);
    return compileUnion({ ...shape, branches, fallback });
  }
  if (skipsTag(step, key)) return step;
  if (shape?.kind === 'converter') {
    const tagRule: FieldRule = {
      kind: 'field',
      to: [segment(key)],
      from: [],
      fn: () => constant,
      writesTag: true,
    };
    const setsTag = (rule: PlanRule): boolean => rule.kind === 'field' && rule.to[0]?.key === key;
    const others = shape.plan.rules.filter((rule) => !setsTag(rule));
    return compile({ ...shape.plan, rules: [tagRule, ...others] });
  }
  return andThen(step, (to, from, run) => {
    if (!isObject(to)) throw wrongKind('an object from the branch', to, 'OBJECT_CONVERSION');
    if (!isPlainObject(to as unknown)) return tagInstance(to, key, constant, from);
    assertFinished(to, run, 'a union');
    const copy = { ...to, [key]: constant };
    if (constant === undefined) delete copy[key];
    return copy;
  });
}

/** Whether the converter that makes a branch's result leaves the tag unset on purpose. */
function skipsTag(step: unknown, key: string | number): boolean {
  const isTag = (path: Path): boolean => path.length === 1 && path[0]?.key === key;
  const skips = (rule: PlanRule): boolean => rule.kind === 'skip' && rule.paths.some(isTag);
  return someStep(
    step,
    (shape) => shape?.kind === 'converter' && allRules(shape.plan.rules).some(skips),
    (shape) => (shape.kind === 'sequence' ? shape.parts.slice(-1) : listWrapped(shape)),
  );
}

/** An instance takes its tag in place, unless it is the source, which belongs to the caller. */
function tagInstance(to: Fields, key: string | number, constant: TagValue, from: unknown): Fields {
  if (to[key] === constant) return to;
  let target = to;
  if (to === from) {
    target = Object.create(Object.getPrototypeOf(to), Object.getOwnPropertyDescriptors(to));
  }
  if (Reflect.set(target, key, constant)) return target;
  throw refusal('is read-only, and holds another tag', 'FIELD_CONVERSION', [key]);
}
