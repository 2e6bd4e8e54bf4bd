import type { Issue } from '../core/error.js';
import { definitionError } from '../core/issues.js';
import { listKeys } from '../core/path.js';
import type {
  Callback,
  FieldRule,
  HookRule,
  Plan,
  PlanRule,
  SkipRule,
  WhenRule,
} from '../core/plan.js';
import { isAsync, type Traits } from '../core/shape.js';
import { findTraits } from '../core/walk.js';
import { chooseProbeKeys } from './check-source.js';
import {
  type Claim,
  type Condition,
  type DefaultKind,
  describeInvocation,
  type FieldOperation,
  isEffect,
  type Key,
  listClaimedKeys,
  type Operation,
  type Slot,
  type TestOperation,
} from './operation.js';
import { arrangeSlots, emptySlot } from './slots.js';

/**
 * A plan as a straight list. Both back ends follow it, so one can take over a call from the other.
 */
export interface Program {
  readonly plan: Plan;
  readonly traits: Traits;
  readonly operations: readonly Operation[];
  readonly fields: readonly FieldOperation[];
  readonly slots: readonly Slot[];
  /** The keys that are left out of what each `obj` gives. */
  readonly claims: readonly Claim[];
  /** The required keys that are also checked before the object from `into` is changed. */
  readonly earlyKeys: readonly string[];
  /** The top-level keys of the source that paths name. */
  readonly sourceKeys: readonly Key[];
  /** A source that has one of these needs no `assertRecord`. */
  readonly probeKeys: readonly Key[];
  /** There is an `add`, so the result is a `Many`. */
  readonly adds: boolean;
  /** There is a `post`, an `add` or an `into`. None runs once `.safe` has collected an error. */
  readonly hasEffects: boolean;
  /**
   * Under `into`: values go to a plain object before they are stored, so that later rules can ask
   * for them.
   */
  readonly hasDraft: boolean;
  /** The fields and their tests, if `concurrency` lets them overlap. */
  readonly concurrent: readonly (FieldOperation | TestOperation)[];
  /** Changes each issue before it is reported. */
  readonly rewordIssue?: (issue: Issue) => Issue;
}

export function functionName({ name }: Plan): string {
  return `${name || 'convert'}`;
}

/** V8 gives `{}` room for this many keys. */
const KEYS_IN_EMPTY_OBJECT = 4;

/** Whether a target that is filled key by key should come from `createObjectConstructor`. */
export function needsRoom({ slots, operations }: Program): boolean {
  return (
    slots.length > KEYS_IN_EMPTY_OBJECT ||
    operations.some(({ kind }) => kind === 'obj' || kind === 'assign')
  );
}

/** The rules of one of these kinds run together, wherever they stand in the list. */
export type Phase = (FieldRule | HookRule)['kind'];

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
  readonly rule: FieldRule | HookRule | SkipRule;
  readonly branch: Branch | undefined;
}

type Details = Partial<Pick<Operation, 'rule' | 'condition' | 'slot' | 'alwaysThrows'>>;

export class ProgramBuilder {
  private readonly operations: Operation[] = [];
  private readonly rules: PlacedRule[] = [];
  private readonly claims: Claim[] = [];
  private earlyKeys: readonly string[] = [];
  private concurrent: Operation[] = [];
  private hasTarget = false;

  constructor(private readonly plan: Plan) {
    this.place(plan.rules, undefined);
  }

  /** Adds the rules of one kind, as written. */
  addRules(phase: Phase, kind: Operation['kind'] = phase): void {
    for (const { rule, branch } of this.rules) {
      if (rule.kind === phase) this.add(kind, { rule, condition: this.addTests(branch) });
    }
  }

  hasRules(phase: Phase): boolean {
    return this.rules.some(({ rule }) => rule.kind === phase);
  }

  /** Adds the fields of a target that is built after them. */
  addFields(): void {
    const start = this.operations.length;
    this.addRules('field');
    const { concurrency = 1, scheduler } = this.plan;
    if (scheduler && concurrency > 1) this.concurrent = this.operations.slice(start);
  }

  /** Keeps the `obj` rules that follow from setting what another rule sets or skips. */
  addClaims(): void {
    for (const { rule, branch } of this.rules) {
      for (const key of listClaimedKeys(rule)) {
        this.claims.push({ key, condition: this.addTests(branch) });
      }
    }
  }

  addInto(kind: 'earlyInto' | 'into', fn: Callback): void {
    this.add(kind, { rule: { kind: 'into', fn }, alwaysThrows: true });
    if (kind === 'into') this.hasTarget = true;
  }

  /** Adds an assignment for each top-level key that a field sets, and for each of `otherKeys`. */
  addStores(otherKeys: readonly string[]): void {
    const slots = arrangeSlots(this.listFields());
    const taken = new Set(slots.map(({ key }) => `${key}`));
    const others = otherKeys.filter((key) => !taken.has(key)).map(emptySlot);
    for (const slot of [...slots, ...others]) this.add('store', { slot });
  }

  addBuild(): void {
    this.add('build');
    this.hasTarget = true;
  }

  addDefaults(kind: DefaultKind = 'default'): void {
    for (const key of Object.keys(this.plan.defaults ?? {})) {
      this.add(kind, { slot: emptySlot(key) });
    }
  }

  /** Lists the required keys that no `post` or `obj` could fill. */
  listEarlyKeys(): readonly string[] {
    const { requiredFields = [], mergeStrategy } = this.plan;
    if (this.hasRules('post')) return [];
    if (!this.hasRules('obj')) return requiredFields;
    const claimed = this.rules.flatMap(({ rule, branch }) => (branch ? [] : listClaimedKeys(rule)));
    return mergeStrategy ? [] : requiredFields.filter((key) => claimed.includes(key));
  }

  addEarlyRequired(keys: readonly string[]): void {
    this.earlyKeys = keys;
    if (keys.length > 0) this.add('earlyRequired', { alwaysThrows: true });
  }

  addRequired({ alwaysThrows }: Pick<Operation, 'alwaysThrows'>): void {
    if (this.plan.requiredFields?.length) this.add('required', { alwaysThrows });
  }

  finish(): Program {
    const { plan, operations } = this;
    const fields = this.listFields();
    const sourceKeys: Key[] = [];
    for (const { rule } of fields) {
      for (const [first] of rule.from) {
        if (first) sourceKeys.push(first.key);
      }
    }
    const hasKind = (kind: Operation['kind']): boolean =>
      operations.some((operation) => operation.kind === kind);
    const callbacks = operations.map(({ rule }): unknown => rule?.fn);
    const below = findTraits([...callbacks, plan.mergeStrategy].filter(Boolean));
    return {
      plan,
      traits: plan.rethrow ? { ...below, mayRethrow: true } : below,
      operations,
      fields,
      slots: arrangeSlots(fields),
      claims: this.claims,
      earlyKeys: this.earlyKeys,
      sourceKeys,
      probeKeys: chooseProbeKeys(sourceKeys),
      adds: hasKind('add'),
      hasEffects: operations.some(isEffect),
      hasDraft: plan.into !== undefined && hasKind('build'),
      concurrent: this.concurrent as Program['concurrent'],
    };
  }

  private listFields(): FieldOperation[] {
    return this.operations.filter((operation) => operation.kind === 'field');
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
    branching.test ??= this.add('test', {
      rule: branching.rule,
      condition: this.addTests(branching.parent),
    });
    return { test: branching.test, outcome };
  }

  private add(kind: Operation['kind'], details: Details = {}): number {
    const { rule, condition, slot, alwaysThrows = false } = details;
    if (rule && !this.plan.async) assertSynchronous(rule);
    const index = this.operations.length;
    const seesTarget = this.hasTarget && kind !== 'test' && kind !== 'into';
    const invocation = rule && describeInvocation(rule, seesTarget);
    const operation = { kind, index, rule, condition, invocation, alwaysThrows, slot };
    this.operations.push(operation as Operation);
    return index;
  }
}

function assertSynchronous(rule: NonNullable<Operation['rule']>): void {
  if (!isAsync(rule.fn)) return;
  const place = rule.kind === 'field' ? listKeys(rule.to).join('.') : rule.kind;
  throw definitionError(`the rule for ${place} is async: use createAsyncConverter`);
}
