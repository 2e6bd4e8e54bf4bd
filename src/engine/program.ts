import { misuse } from '../core/issues.js';
import { keysOf } from '../core/path.js';
import type { Callback, FieldRule, Plan, PlanRule } from '../core/plan.js';
import { isAsync, shapeOf } from '../core/shape.js';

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
  /** The top-level key that a field sets. */
  readonly target: string | number;
  /** The source of a field, if that is one plain key. */
  readonly source: string | number | undefined;
}

/** A key of the target, and the operations whose values go into it or below it. */
export interface Slot {
  readonly key: string | number;
  readonly values: number[];
  readonly children: Slot[];
  /** The fields below this key. Any that runs builds the parent, but one behind `?.` only if it has a value. */
  readonly leaves: [index: number, optional: boolean][];
}

/** A plan laid out as a straight list. Both back ends follow it, so either can take over in the middle of a call. */
export interface Program {
  readonly plan: Plan;
  readonly operations: readonly Operation[];
  readonly slots: readonly Slot[];
  /** The index of the operation that builds the target. */
  readonly built: number;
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
  const places = new Map<string, Slot>();
  const tests = new Map<string, number>();

  const emit = (kind: Operation['kind'], rule?: PlanRule, guard = -1, branch = true): number => {
    const { fn, to = [], from: [path] = [], several } = (rule ?? {}) as Partial<FieldRule>;
    if (!plan.async && isAsync(fn)) {
      throw misuse(`the rule for ${keysOf(to).join('.') || kind} is async: use createAsyncConverter`);
    }
    const index = operations.length;
    const own = !several && !!shapeOf(fn);
    const source = several || path?.[1] || path?.[0]?.ownOnly ? undefined : path?.[0]?.key;
    operations.push({ kind, rule, fn, own, guard, branch, target: to[0]?.key as string, source });
    let level = slots;
    let place = '';
    if (!plan.statement) {
      to.forEach(({ key, optional }, depth) => {
        place += JSON.stringify(`${key}`);
        const slot = places.get(place) ?? { key, values: [], children: [], leaves: [] };
        if (!places.has(place)) level.push(slot);
        places.set(place, slot);
        if (to[depth + 1]) slot.leaves.push([index, optional]);
        else slot.values.push(index);
        level = slot.children;
      });
    }
    return index;
  };

  /** Emits the rules of one kind. A test runs once, just before the first rule that depends on it. */
  const phase = (kind: Operation['kind'], rules = plan.rules, guard = (): number => -1, branch = true, at = ''): void =>
    rules.forEach((rule, position) => {
      if (rule.kind === kind) emit(kind, rule, guard(), branch);
      else if (rule.kind === 'when') {
        const id = at + position;
        const test = (): number => {
          if (!tests.has(id)) tests.set(id, emit('when', rule, guard(), branch));
          return tests.get(id) as number;
        };
        phase(kind, rule.rules, test, true, `${id}+`);
        phase(kind, rule.otherwise, test, false, `${id}-`);
      }
    });

  if (plan.statement) {
    emit('build');
    if (plan.defaults) emit('defaults');
  }
  phase('pre');
  phase('field');
  const built = plan.statement ? 0 : emit('build');
  phase('obj');
  if (plan.defaults) emit('defaults');
  phase('post');
  if (plan.requiredFields?.length) emit('required');
  phase('add');

  const has = (kind: string): boolean => operations.some((operation) => operation.kind === kind);
  return { plan, operations, slots, built, adds: has('add'), finishes: has('add') || has('post') };
}
