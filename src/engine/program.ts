import type { Path, Segment } from '../core/path.js';
import { allRules, type Callback, type FieldRule, type Plan, type PlanRule, type WhenRule } from '../core/plan.js';
import { shapeOf } from '../core/shape.js';

/** One thing to do. Every operation has all the keys, so that the interpreter's loop sees one object shape. */
export interface Operation {
  readonly kind: Exclude<PlanRule['kind'], 'ignore'> | 'build' | 'defaults' | 'required';
  readonly rule: PlanRule | undefined;
  readonly fn: Callback | undefined;
  /** `fn` is one of ours, and takes the `Run`. */
  readonly own: boolean;
  /** The index of the `when` that this operation lies under, or -1. */
  readonly guard: number;
  /** The result of that test for which this operation runs. */
  readonly branch: boolean;
}

/** A key of the target, and the operations whose values go into it or below it. */
export interface Slot {
  readonly key: string | number;
  readonly values: number[];
  readonly children: Slot[];
  /** The fields below this key. Any that runs builds the parent, but one behind `?.` only if it has a value. */
  readonly leaves: { readonly index: number; readonly optional: boolean }[];
}

/** A plan laid out as a straight list. Both back ends follow it, so either can take over in the middle of a call. */
export interface Program {
  readonly plan: Plan;
  readonly operations: readonly Operation[];
  readonly slots: readonly Slot[];
  readonly adds: boolean;
  /** There is a `post` or an `add`. */
  readonly finishes: boolean;
}

/** A parent is an array if all its keys are indexes. */
export function isList(slot: Slot): boolean {
  return slot.children.every((child) => typeof child.key === 'number');
}

export function programOf(plan: Plan): Program {
  const operations: Operation[] = [];
  const slots: Slot[] = [];
  const known = new Map<Slot[], Map<string, Slot>>();
  const tests = new Map<string, number>();

  const emit = (kind: Operation['kind'], rule?: PlanRule, guard = -1, branch = true): number => {
    const fn = (rule as FieldRule | undefined)?.fn;
    const own = kind !== 'when' && !!shapeOf(fn) && !(rule as FieldRule).several;
    return operations.push({ kind, rule, fn, own, guard, branch }) - 1;
  };

  const place = (path: Path, index: number): void => {
    let level = slots;
    path.forEach(({ key, optional }: Segment, depth) => {
      const byKey = known.get(level) ?? new Map<string, Slot>();
      let slot = byKey.get(`${key}`);
      if (!slot) {
        slot = { key, values: [], children: [], leaves: [] };
        known.set(level, byKey.set(`${key}`, slot));
        level.push(slot);
      }
      if (depth === path.length - 1) slot.values.push(index);
      else slot.leaves.push({ index, optional });
      level = slot.children;
    });
  };

  /** Emits the rules of one kind. A test runs once, just before the first rule that depends on it. */
  const phase = (
    kind: Operation['kind'],
    rules = plan.rules,
    guard = (): number => -1,
    branch = true,
    at = '',
  ): void => {
    rules.forEach((rule, position) => {
      if (rule.kind === kind) {
        const index = emit(kind, rule, guard(), branch);
        if (rule.kind === 'field' && !plan.statement) place(rule.to, index);
      } else if (rule.kind === 'when') {
        const id = at + position;
        const test = (): number => {
          if (!tests.has(id)) tests.set(id, emit('when', rule as WhenRule, guard(), branch));
          return tests.get(id) as number;
        };
        phase(kind, rule.rules, test, true, `${id}+`);
        phase(kind, rule.otherwise, test, false, `${id}-`);
      }
    });
  };

  if (plan.statement) {
    emit('build');
    if (plan.defaults) emit('defaults');
  }
  phase('pre');
  phase('field');
  if (!plan.statement) emit('build');
  phase('obj');
  if (plan.defaults) emit('defaults');
  phase('post');
  if (plan.requiredFields?.length) emit('required');
  phase('add');

  const has = (kind: string): boolean => operations.some((operation) => operation.kind === kind);
  return { plan, operations, slots, adds: has('add'), finishes: has('add') || has('post') };
}

/** The top-level keys that are lost when this rule fails. */
export function keysSetBy(rule: PlanRule): string[] {
  return allRules([rule]).flatMap((inner) => (inner.kind === 'field' ? `${inner.to[0]?.key}` : []));
}
