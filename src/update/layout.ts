// The wire form of a pair, as far as the rules of its two directions show it.

import {
  allRules,
  type Callback,
  type Plan,
  type PlanRule,
  takesWholeSource,
} from '../core/plan.js';
import { findBranch, getShape, type OwnStep, type UnionShape } from '../core/shape.js';
import { takesNothing } from '../util/parameters.js';
import { type Identity, listIdentities, NO_RULES_IDENTITIES } from './identity.js';
import { describeSide, listUsesAt, type ObjectSide, type Side, type Use } from './wire-side.js';

/** A key that goes one way only. */
export interface OneWayKey {
  readonly key: string;
  /** A `conditional` key is write-only whenever `reverse` has left it out. */
  readonly role: 'readOnly' | 'writeOnly' | 'conditional';
  readonly placeholder?: Callback | undefined;
}

/** A value that no rules describe has this layout too, with no keys. */
export interface ObjectLayout {
  readonly kind: 'object';
  readonly forward: ObjectSide;
  readonly reverse: ObjectSide;
  /** The keys whose values have rules of their own. Each is laid out at first use. */
  readonly children: ReadonlyMap<string, () => Layout>;
  readonly oneWayKeys: readonly OneWayKey[];
  /** There if `reverse` may write keys that its rules do not name: the keys that rules do name. */
  readonly namedKeys: ReadonlySet<string> | undefined;
  /** A hook, a function rule or `into` is given the whole object. */
  readonly mayReadAnyKey: boolean;
  readonly identities: readonly Identity[];
}

export interface ItemsLayout {
  readonly kind: 'list' | 'dictionary';
  readonly item: () => Layout;
}

export interface UnionLayout {
  readonly kind: 'union';
  readonly tag: string | number;
  readonly knownTags: readonly unknown[];
  readonly member: (tag: unknown) => Layout;
}

export type Layout = ObjectLayout | ItemsLayout | UnionLayout;

/** The layout for each forward and reverse step. A recursive pair meets itself again. */
type Known = Map<OwnStep | undefined, Map<OwnStep | undefined, Layout>>;

const NO_RULES: ObjectSide = { kind: 'object', uses: [], plans: [], isUsedWhole: true };

export const NO_RULES_LAYOUT: ObjectLayout = {
  kind: 'object',
  forward: NO_RULES,
  reverse: NO_RULES,
  children: /* @__PURE__ */ new Map(),
  oneWayKeys: [],
  namedKeys: undefined,
  mayReadAnyKey: false,
  identities: NO_RULES_IDENTITIES,
};

export function layOutPair(forward: OwnStep, reverse: OwnStep): Layout {
  return layOutSteps(forward, reverse, new Map());
}

/** The layout of the value at a key of an object or a dictionary. */
export function findChild(layout: ObjectLayout | ItemsLayout, key: string): Layout {
  if (layout.kind !== 'object') return layout.item();
  return layout.children.get(key)?.() ?? NO_RULES_LAYOUT;
}

/** Whether only dotted paths cross an object, and one of them ends in a write-only key. */
export function hasHiddenLeaves(layout: Layout): boolean {
  if (layout.kind !== 'object' || layout.forward.plans.length > 0) return false;
  if (layout.forward.isUsedWhole) return false;
  return (
    layout.oneWayKeys.some(({ role }) => role !== 'readOnly') ||
    [...layout.children.values()].some((child) => hasHiddenLeaves(child()))
  );
}

function layOutSteps(
  forward: OwnStep | undefined,
  reverse: OwnStep | undefined,
  known: Known,
): Layout {
  return remember(known, forward, reverse, () =>
    layOutUses([useWhole(forward)], [useWhole(reverse)], known),
  );
}

function remember(
  known: Known,
  forward: OwnStep | undefined,
  reverse: OwnStep | undefined,
  make: () => Layout,
): Layout {
  const byReverse = known.get(forward) ?? new Map<OwnStep | undefined, Layout>();
  const layout = byReverse.get(reverse) ?? make();
  known.set(forward, byReverse.set(reverse, layout));
  return layout;
}

function useWhole(step: OwnStep | undefined): Use {
  return { keys: [], step };
}

function layOutUses(reads: readonly Use[], writes: readonly Use[], known: Known): Layout {
  const forward = describeSide(reads, 'forward');
  const reverse = describeSide(writes, 'reverse');
  const tag = findWireTag(forward, reverse);
  if (tag !== undefined) {
    const members: Known = new Map();
    const member = (value: unknown): Layout => {
      const reader = forward.kind === 'union' ? findBranch(forward.union, value) : undefined;
      const writer = reverse.kind === 'union' ? findWriter(reverse.union, value) : undefined;
      return remember(members, reader, writer, () =>
        layOutUses(
          enterBranch(forward, reader, reads),
          enterBranch(reverse, writer, writes),
          known,
        ),
      );
    };
    const knownTags = forward.kind === 'union' ? [...forward.union.branches.keys()] : [];
    return { kind: 'union', tag, knownTags, member };
  }
  if (forward.kind === 'object' && reverse.kind === 'object') {
    return layOutObject(forward, reverse, known);
  }
  const kind = forward.kind === 'list' || reverse.kind === 'list' ? 'list' : 'dictionary';
  return { kind, item: () => layOutSteps(findItem(forward), findItem(reverse), known) };
}

function findWireTag(forward: Side, reverse: Side): string | number | undefined {
  if (forward.kind === 'union') return forward.union.tag;
  return reverse.kind === 'union' ? (reverse.union.targetTag ?? reverse.union.tag) : undefined;
}

/** The branch that writes a wire tag. A one-way union is taken to keep its tags. */
function findWriter(union: UnionShape, wireTag: unknown): OwnStep | undefined {
  if (!union.targetTags) return findBranch(union, wireTag);
  const row = [...union.targetTags].find(([, written]) => written === wireTag);
  return row && findBranch(union, row[0]);
}

function enterBranch(
  side: Side,
  branch: OwnStep | undefined,
  uses: readonly Use[],
): readonly Use[] {
  return side.kind === 'union' ? [useWhole(branch), ...side.others] : uses;
}

function findItem(side: Side): OwnStep | undefined {
  return 'item' in side ? side.item : undefined;
}

function layOutObject(forward: ObjectSide, reverse: ObjectSide, known: Known): ObjectLayout {
  const writesAnyKey = reverse.isUsedWhole || reverse.plans.some(mayWriteAnyKey);
  const keys = new Set([...forward.uses, ...reverse.uses].map(({ keys: [key] }) => `${key}`));
  const children = new Map<string, () => Layout>();
  const oneWayKeys: OneWayKey[] = [];
  for (const key of keys) {
    const reads = listUsesOfKey(forward.uses, key, forward.isUsedWhole);
    const writes = listUsesOfKey(reverse.uses, key, writesAnyKey);
    const role = findRole(reads, writes);
    const placeholder = writes.find((use) => use.keys.length === 0 && use.placeholder)?.placeholder;
    if (role) oneWayKeys.push({ key, role, placeholder });
    if ([...reads, ...writes].some(hasRulesInside)) {
      let child: Layout | undefined;
      children.set(key, () => (child ??= layOutChild(reads, writes, known)));
    }
  }
  const identities = listIdentities(forward.plans, reverse.plans);
  const isMoved = forward.isUsedWhole && forward.plans.length === 0;
  return {
    kind: 'object',
    forward,
    reverse,
    children,
    oneWayKeys,
    namedKeys: writesAnyKey && !forward.isUsedWhole ? keys : undefined,
    mayReadAnyKey: forward.plans.some(mayReadAnyKey),
    identities: isMoved ? [...identities, ...NO_RULES_IDENTITIES] : identities,
  };
}

/** Whatever uses a whole object also uses the keys that no rule names. */
function listUsesOfKey(uses: readonly Use[], key: string, isUsedWhole: boolean): Use[] {
  const named = listUsesAt(uses, key);
  const isCovered = named.some(({ keys }) => keys.length === 0);
  return isUsedWhole && !isCovered ? [...named, useWhole(undefined)] : named;
}

function findRole(reads: readonly Use[], writes: readonly Use[]): OneWayKey['role'] | undefined {
  const isWritten = writes.some(
    ({ withholds, placeholder }) => placeholder || withholds !== 'always',
  );
  if (reads.length === 0 && isWritten) return 'readOnly';
  if (writes.some(({ keys, withholds }) => keys.length === 0 && withholds === 'always')) {
    return 'writeOnly';
  }
  return writes.every(({ withholds }) => withholds) ? 'conditional' : undefined;
}

function hasRulesInside({ keys, step }: Use): boolean {
  return keys.length > 0 || getShape(step) !== undefined;
}

function layOutChild(reads: readonly Use[], writes: readonly Use[], known: Known): Layout {
  const isOneStep = (uses: readonly Use[]): boolean =>
    uses.length <= 1 && uses.every(({ keys }) => keys.length === 0);
  return isOneStep(reads) && isOneStep(writes)
    ? layOutSteps(reads[0]?.step, writes[0]?.step, known)
    : layOutUses(reads, spreadSkip(reads, writes), known);
}

/** To skip a parent that only dotted paths read is to skip each of those paths. */
function spreadSkip(reads: readonly Use[], writes: readonly Use[]): readonly Use[] {
  const isSkip = ({ keys, withholds, placeholder }: Use): boolean =>
    keys.length === 0 && withholds === 'always' && !placeholder;
  const isDotted = reads.every(({ keys }) => keys.length > 0);
  if (!isDotted || !writes.every(isSkip)) return writes;
  return reads.map(({ keys }) => ({ keys, withholds: 'always' }));
}

function mayWriteAnyKey({ rules, into }: Plan): boolean {
  return (
    into !== undefined || allRules(rules).some(({ kind }) => kind === 'obj' || kind === 'post')
  );
}

export function givesSourceToInto({ into }: Plan): boolean {
  return into !== undefined && !takesNothing(into);
}

function mayReadAnyKey(plan: Plan): boolean {
  const readsSource = (rule: PlanRule): boolean => {
    if (rule.kind === 'ignore' || rule.kind === 'skip') return false;
    return (rule.kind !== 'field' || takesWholeSource(rule)) && !takesNothing(rule.fn as Callback);
  };
  return givesSourceToInto(plan) || allRules(plan.rules).some(readsSource);
}
