import { lazyStep } from '../converter/helpers/lazy-step.js';
import { isPair, oneWay, pairOf } from '../converter/pair-of.js';
import type { Context } from '../converter/types/define.js';
import type { Constant } from '../core/constants.js';
import { assertFunction, assertType, misuse, wrongKind, wrongStep } from '../core/issues.js';
import { isObject } from '../core/objects.js';
import { segment } from '../core/path.js';
import type { FieldRule } from '../core/plan.js';
import { isAsync, type OwnStep, shapeOf, type UnionShape, withShape } from '../core/shape.js';
import { andThen } from '../engine/and-then.js';
import { compile } from '../engine/compile.js';
import { createDispatcher } from '../engine/dispatch.js';
import { withSafe } from '../engine/safe.js';
import type { Direction } from './pair-kit.js';
import type { DefineUnion } from './types/define-union.js';

/**
 * Converts a tagged union, with a branch for each tag. Given two tag keys and rows of `[wire tag, domain tag, pair]`,
 * it makes a pair, and writes the tags itself.
 *
 * @example
 * ```ts
 * import { createUnion } from 'mapwright';
 *
 * type Payment = { type: 'card'; last4: string } | { type: 'cash' };
 *
 * const toLabel = createUnion<Payment, string>()('type', { card: (card) => card.last4, cash: () => 'cash' });
 * toLabel({ type: 'card', last4: '4242' }); // => '4242'
 * ```
 */
export function createUnion<From, To, Ctx extends Context = undefined>(): DefineUnion<From, To, Ctx>;
export function createUnion(): unknown {
  return (tag: unknown, branches: unknown): unknown =>
    Array.isArray(tag) ? twoWay(tag, branches) : oneWayUnion(tag, branches);
}

function oneWayUnion(tag: unknown, table: unknown): OwnStep {
  assertType(tag, 'string', 'the tag');
  if (!isObject(table)) throw wrongKind('an object of branches', table, 'INVALID_FIELD');
  const branches = new Map<Constant, OwnStep>();
  for (const [key, step] of Object.entries(table)) {
    assertFunction(step, `the branch ${key}`);
    branches.set(key, isPair(step) ? step.forward : (step as OwnStep));
  }
  return unionOf({ kind: 'union', tag: segment(tag as string).key, branches, byText: true });
}

function twoWay(tags: unknown[], rows: unknown): OwnStep {
  if (tags.length !== 2) throw misuse('a two-way union needs two tag keys: [wire, domain]');
  for (const tag of tags) assertType(tag, 'string', 'the tag');
  if (!Array.isArray(rows)) throw wrongKind('a list of branches', rows, 'INVALID_FIELD');
  const way = (direction: Direction, from: 0 | 1, to: 0 | 1): OwnStep => {
    const targetTag = segment(tags[to] as string).key;
    const branches = new Map<Constant, OwnStep>();
    for (const row of rows as [Constant, Constant, unknown][]) {
      const pair = row?.[2];
      if (pair === undefined && row?.length === 3) throw wrongStep(`a pair as the branch ${String(row[0])}`, pair);
      if (!isPair(pair)) throw misuse('each branch of a two-way union must be [wire tag, domain tag, pair]');
      if (branches.has(row[from])) throw misuse(`a union has two branches for the tag ${String(row[from])}`);
      branches.set(row[from], tagged(oneWay(pair[direction]), targetTag, row[to]));
    }
    return unionOf({ kind: 'union', tag: segment(tags[from] as string).key, targetTag, branches, byText: false });
  };
  return pairOf(way('forward', 0, 1), way('reverse', 1, 0));
}

function unionOf(shape: UnionShape): OwnStep {
  const steps = [...shape.branches.values()];
  const guard = steps.map((step) => shapeOf(step)?.guard).find(Boolean);
  const async = steps.some(isAsync);
  const { dispatch, printCode } = createDispatcher(shape);
  // With one async branch, every call gives a promise, and an unknown tag rejects.
  const union: OwnStep = async ? async (...values) => dispatch(...values) : dispatch;
  return withSafe(withShape(union, { ...shape, guard, async, printCode }));
}

/** Makes a branch write the tag too. Where the branch has a plan, the tag is one more rule, and costs no copy. */
function tagged(step: OwnStep, key: string | number, constant: Constant): OwnStep {
  const shape = shapeOf(step);
  if (shape?.kind === 'lazy') return lazyStep(() => tagged(shape.resolve(), key, constant));
  if (shape?.kind === 'union') {
    const branches = new Map([...shape.branches].map(([tag, branch]) => [tag, tagged(branch, key, constant)]));
    return unionOf({ ...shape, branches });
  }
  if (shape?.kind === 'converter') {
    const tag: FieldRule = { kind: 'field', to: [segment(key)], from: [], fn: () => constant };
    const others = shape.plan.rules.filter((rule) => rule.kind !== 'field' || rule.to[0]?.key !== key);
    return compile({ ...shape.plan, rules: [tag, ...others] });
  }
  return andThen(step, (to) => {
    if (!isObject(to)) throw wrongKind('an object from the branch', to, 'OBJECT_CONVERSION');
    return { ...to, [key]: constant };
  });
}
