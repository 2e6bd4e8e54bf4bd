import { firstKey, type Path } from '../core/path.js';
import type { Callback, FieldRule, HookRule, PlanRule, WhenRule } from '../core/plan.js';
import { takesRun } from '../core/shape.js';

export type Key = string | number;

/** An operation under a `when` runs only if the test at this index had this outcome. */
export interface Condition {
  readonly test: number;
  readonly outcome: boolean;
}

/** A top-level key of the target that a field sets or a `skip` names. No `obj` may set it. */
export interface Claim {
  readonly key: string;
  readonly condition: Condition | undefined;
}

/** What a rule reads, and how its callback is called. */
export interface Invocation {
  /** Without one, the value that is read is the result. */
  readonly fn: Callback | undefined;
  /** With no path, the input is the whole source. */
  readonly paths: readonly Path[];
  /** The key to read directly, if the input is one ordinary key. */
  readonly directKey: Key | undefined;
  /**
   * `values` are those of the paths, and nothing else. `context` is `(input, ctx)`, and `target`
   * adds the target. `run` is for our own functions, which take the `Run` as a fourth argument.
   */
  readonly passes: 'values' | 'context' | 'target' | 'run';
}

interface Base<Kind, Rule> {
  readonly kind: Kind;
  /** Its position in the program. */
  readonly index: number;
  readonly rule: Rule;
  readonly condition: Condition | undefined;
  readonly invocation: Rule extends undefined ? undefined : Invocation;
  /** Its error ends the call under every strategy. */
  readonly alwaysThrows: boolean;
  /** The top-level key that it assigns or fills. */
  readonly slot: Kind extends 'store' | DefaultKind ? Slot : undefined;
}

/** Computes a field's value, and keeps it for `build`. */
export type FieldOperation = Base<'field', FieldRule>;
/** Computes a field's value, and writes it to a target that exists already. */
export type AssignOperation = Base<'assign', FieldRule>;
export type TestOperation = Base<'test', WhenRule>;
/** `storeObj` is `obj` for a target that `into` supplied. */
export type HookOperation = Base<HookRule['kind'] | 'storeObj', HookRule>;
/**
 * Asks `into` for the target: before the fields under `preserveReferences`, and else after them.
 */
export type IntoOperation = Base<'earlyInto' | 'into', IntoRule>;
/** Assigns one key of that target. */
export type StoreOperation = Base<'store', undefined>;
/** Fills one key from its default. `storeDefault` does so for a target that `into` supplied. */
export type DefaultOperation = Base<DefaultKind, undefined>;
export type DefaultKind = 'default' | 'storeDefault';
/** `earlyRequired` checks what it can before the stores change the object that `into` supplied. */
type TargetOperation = Base<'build' | 'earlyRequired' | 'required', undefined>;

/** The `into` option, in the form of a rule. */
interface IntoRule {
  readonly kind: 'into';
  readonly fn: Callback;
}

/** A key of the target, and the fields whose values go into it or below it. */
export interface Slot {
  readonly key: Key;
  /** The fields that set this very key. Of several with a value, the last wins. */
  readonly fields: FieldOperation[];
  readonly children: Slot[];
  /** The fields below this key. */
  readonly leaves: Leaf[];
}

export interface Leaf {
  readonly field: FieldOperation;
  /** It lies behind `?.`, so it builds its parent only if it writes a key. */
  readonly optional: boolean;
}

/** One thing to do in a call. Every kind has the same keys, so V8 sees one object shape. */
export type Operation =
  | FieldOperation
  | AssignOperation
  | TestOperation
  | HookOperation
  | IntoOperation
  | StoreOperation
  | DefaultOperation
  | TargetOperation;

export function describeInvocation(
  rule: FieldRule | HookRule | WhenRule | IntoRule,
  seesTarget: boolean,
): Invocation {
  const { fn } = rule;
  const paths = rule.kind === 'field' ? rule.from : [];
  if (rule.kind === 'field' && rule.several) {
    return { fn, paths, directKey: undefined, passes: 'values' };
  }
  const directKey = findDirectKey(paths[0]);
  if (takesRun(fn)) return { fn, paths, directKey, passes: 'run' };
  return { fn, paths, directKey, passes: seesTarget ? 'target' : 'context' };
}

function findDirectKey(path: Path | undefined): Key | undefined {
  const only = path?.length === 1 ? path[0] : undefined;
  return only?.ownOnly ? undefined : only?.key;
}

/**
 * What an operation is to a `.safe` call that has an issue already. An `effect` may change things
 * beyond the result, and is skipped. One that `needsEffects` works on what they gave, and is
 * skipped with them.
 */
const ROLES: Record<Operation['kind'], 'effect' | 'needsEffects' | 'plain'> = {
  pre: 'plain',
  test: 'plain',
  field: 'plain',
  assign: 'plain',
  build: 'plain',
  obj: 'plain',
  default: 'plain',
  earlyInto: 'effect',
  into: 'effect',
  post: 'effect',
  add: 'effect',
  earlyRequired: 'needsEffects',
  store: 'needsEffects',
  storeObj: 'needsEffects',
  storeDefault: 'needsEffects',
  required: 'needsEffects',
};

export function isEffect({ kind }: Operation): boolean {
  return ROLES[kind] === 'effect';
}

/** True for an operation that a program with effects never comes to, once `.safe` has an issue. */
export function needsSuccess({ kind }: Operation): boolean {
  return ROLES[kind] !== 'plain';
}

/** The top-level keys of the target that a rule sets, or leaves unset on purpose. */
export function listClaimedKeys(rule: PlanRule): string[] {
  if (rule.kind === 'field') return [`${topKey(rule)}`];
  return rule.kind === 'skip' ? rule.paths.map(firstKey) : [];
}

/** The top-level key of the target that a field sets. */
export function topKey({ to }: FieldRule): Key {
  return to[0]?.key as Key;
}
