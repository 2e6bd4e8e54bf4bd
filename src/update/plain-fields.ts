// A field is "plain" if one rule makes one top-level key of one wire path, and nothing else has a
// say in it. For a body that changes only such fields, `plain-update.ts` takes a short cut.

import type { Keys } from '../core/issues.js';
import { keysOverlap } from '../core/path.js';
import { asOwn, type OwnStep } from '../core/shape.js';
import type { FieldOperation } from '../engine/operation.js';
import type { Guard } from './except.js';
import { findChild, givesSourceToInto, type Layout, type ObjectLayout } from './layout.js';
import type { TargetKey, UpdatePlan } from './update-plan.js';

export interface PlainField {
  readonly target: TargetKey;
  readonly field: FieldOperation;
  readonly source: Keys;
  readonly step: OwnStep | undefined;
}

/** The plain fields, as a tree of their wire keys. */
export type PlainFields = Map<string, PlainField | PlainFields>;

export function listPlainFields(
  { plan, hooks, keys, exceptKeys }: UpdatePlan,
  guards: readonly Guard[],
  layout: ObjectLayout,
): PlainFields | undefined {
  const isWholeSourceRead = hooks.length > 0 || givesSourceToInto(plan);
  if (isWholeSourceRead) return undefined;
  const paths = [...keys, ...exceptKeys].flatMap(({ sources }) => sources);
  const guarded = guards.map(({ path }) => path);
  const tree: PlainFields = new Map();
  for (const target of keys) {
    const {
      field,
      sources: [source],
    } = target;
    if (!field || !source || field.rule.several || !goesBothWays(layout, source)) continue;
    const isShared = [...paths, ...guarded].some(
      (path) => path !== source && keysOverlap(path, source),
    );
    if (isShared) continue;
    const { fn } = field.rule;
    addField(tree, source, { target, field, source, step: fn && asOwn(fn) });
  }
  return tree;
}

/** Whether a path has no one-way key, and crosses only objects that dotted paths make. */
function goesBothWays(layout: Layout, [key, ...rest]: Keys): boolean {
  if (layout.kind !== 'object' || typeof key !== 'string') return false;
  if (layout.oneWayKeys.some((oneWay) => oneWay.key === key)) return false;
  if (rest.length === 0) return true;
  const parent = findChild(layout, key);
  return parent.kind === 'object' && parent.identities.length === 0 && goesBothWays(parent, rest);
}

function addField(tree: PlainFields, [key, ...rest]: Keys, field: PlainField): void {
  if (rest.length === 0) {
    tree.set(`${key}`, field);
    return;
  }
  const below = (tree.get(`${key}`) as PlainFields | undefined) ?? new Map();
  tree.set(`${key}`, below);
  addField(below, rest, field);
}
