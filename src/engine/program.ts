import type { Issue } from '../core/error.js';
import { misuse } from '../core/issues.js';
import { keysOf } from '../core/path.js';
import type { FieldRule, HookRule, Plan, PlanRule, WhenRule } from '../core/plan.js';
import { isAsync } from '../core/shape.js';
import { chooseTelltaleKeys } from './check-source.js';
import {
  type Condition,
  describeInvocation,
  type FieldOperation,
  type Key,
  type Operation,
} from './operation.js';
import { arrangeSlots, type Slot } from './slots.js';

/** A plan as a straight list. Both back ends follow it, so one can take over a call from the other. */
export interface Program {
  readonly plan: Plan;
  readonly operations: readonly Operation[];
  readonly fields: readonly FieldOperation[];
  readonly slots: readonly Slot[];
  /** The top-level keys of the source that paths name. */
  readonly sourceKeys: readonly Key[];
  /** A source that has one of these needs no `assertRecord`. */
  readonly telltaleKeys: readonly Key[];
  /** There is an `add`, so the result is a `Many`. */
  readonly adds: boolean;
  /** There is a `post` or an `add`. These do not run once `.safe` has collected an error. */
  readonly hasLateHooks: boolean;
  /** Has the last word on each issue. */
  readonly rewordIssue?: (issue: Issue) => Issue;
}

/** Lays out a plan in the order in which its rules run. */
export function layOut(plan: Plan): Program {
  const builder = new ProgramBuilder(plan);
  builder.addRules('pre');
  builder.addRules('field');
  builder.addBuild();
  builder.addRules('obj');
  builder.addDefaults();
  builder.addRules('post');
  builder.addRequired({ alwaysThrows: true });
  builder.addRules('add');
  return builder.finish();
}

type Phase = (FieldRule | HookRule)['kind'];

/** A `when`, at one place in a plan. The same rule may stand at several. */
interface Branching {
  readonly rule: WhenRule;
  readonly parent: Branch | undefined;
  /** The index of its test, once some rule has needed that. */
  test?: number;
}

interface Branch {
  readonly branching: Branching;
  readonly outcome: boolean;
}

interface PlacedRule {
  readonly rule: FieldRule | HookRule;
  readonly branch: Branch | undefined;
}

export class ProgramBuilder {
  private readonly operations: Operation[] = [];
  private readonly rules: PlacedRule[] = [];
  private hasTarget = false;

  constructor(private readonly plan: Plan) {
    this.place(plan.rules, undefined);
  }

  /** Adds the rules of one kind, as written. */
  addRules(phase: Phase): void {
    const kind = phase === 'field' && this.hasTarget ? 'assign' : phase;
    for (const { rule, branch } of this.rules) {
      if (rule.kind === phase) this.add(kind, rule, this.addTests(branch));
    }
  }

  addBuild(): void {
    this.add('build');
    this.hasTarget = true;
  }

  addDefaults(): void {
    if (this.plan.defaults) this.add('defaults');
  }

  addRequired({ alwaysThrows }: Pick<Operation, 'alwaysThrows'>): void {
    if (this.plan.requiredFields?.length) this.add('required', undefined, undefined, alwaysThrows);
  }

  finish(): Program {
    const { plan, operations } = this;
    const fields = operations.filter((operation) => operation.kind === 'field');
    const sourceKeys: Key[] = [];
    for (const { rule } of fields) {
      for (const [first] of rule.from) if (first) sourceKeys.push(first.key);
    }
    const adds = operations.some(({ kind }) => kind === 'add');
    const hasLateHooks = operations.some(isLateHook);
    return {
      plan,
      operations,
      fields,
      slots: arrangeSlots(fields),
      sourceKeys,
      telltaleKeys: chooseTelltaleKeys(sourceKeys),
      adds,
      hasLateHooks,
    };
  }

  private place(rules: readonly PlanRule[], branch: Branch | undefined): void {
    for (const rule of rules) {
      switch (rule.kind) {
        case 'when': {
          const branching: Branching = { rule, parent: branch };
          this.place(rule.rules, { branching, outcome: true });
          this.place(rule.otherwise, { branching, outcome: false });
          break;
        }
        case 'ignore':
          break;
        default:
          this.rules.push({ rule, branch });
      }
    }
  }

  /** A test runs once, just before the first rule that depends on it. */
  private addTests(branch: Branch | undefined): Condition | undefined {
    if (!branch) return undefined;
    const { branching, outcome } = branch;
    branching.test ??= this.add('test', branching.rule, this.addTests(branching.parent));
    return { test: branching.test, outcome };
  }

  private add(
    kind: Operation['kind'],
    rule?: Operation['rule'],
    condition?: Condition,
    alwaysThrows = false,
  ): number {
    if (rule && !this.plan.async) assertSynchronous(rule);
    const index = this.operations.length;
    const invocation = rule && describeInvocation(rule, this.hasTarget && kind !== 'test');
    this.operations.push({ kind, index, rule, condition, invocation, alwaysThrows } as Operation);
    return index;
  }
}

export function isLateHook({ kind }: Operation): boolean {
  return kind === 'post' || kind === 'add';
}

function assertSynchronous(rule: FieldRule | HookRule | WhenRule): void {
  if (!isAsync(rule.fn)) return;
  const place = rule.kind === 'field' ? keysOf(rule.to).join('.') : rule.kind;
  throw misuse(`the rule for ${place} is async: use createAsyncConverter`);
}
