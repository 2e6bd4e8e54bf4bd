// The top level of an update. Its result is the keys that change, and not a new object.

import { firstKey } from '../core/path.js';
import { listTargets } from '../core/plan.js';
import type { Run } from '../core/run.js';
import type { Program } from '../engine/program.js';
import { type Fields, readKey, setOwn } from '../util/objects.js';
import { takesNothing } from '../util/parameters.js';
import { isSameData } from '../util/same-data.js';
import { type Change, findChange } from './changes.js';
import { findInside } from './descend.js';
import { checkGuards } from './except.js';
import { callInto, type Made } from './instances.js';
import type { Edit } from './merge-body.js';
import type { Member, Resource } from './resource.js';
import { updateFields } from './run-rules.js';
import { andAfter, enterPlan, type Scope } from './scope.js';

/** A body that has been merged and validated. */
export interface Reading {
  readonly edit: Edit | undefined;
  readonly validated: unknown;
  readonly change: Change;
  readonly assertKnown: Scope['assertKnown'];
}

export function updateRoot(
  resource: Resource,
  stored: Fields,
  { edit, validated, change, assertKnown }: Reading,
  givenContext: unknown,
  run: Run,
): unknown {
  const { pair, findProgram, findMember } = resource;
  const inside = findInside(pair.forward, change.value, givenContext);
  // No branch has the tag, and the union says so itself.
  if (!inside) return pair.forward(change.value, givenContext, undefined, run);

  const member = findMember(change.value);
  const { program, slots, guards } = member;
  const scope = enterPlan({ ctx: inside.ctx, run, findProgram, assertKnown }, program.plan);
  const asGiven = guards.length > 0 && edit ? findChange(edit, edit.merged) : undefined;
  return andAfter(scope, checkGuards(guards, stored, { asGiven, validated, change }, scope), () => {
    if (!change.parts) return changeMember(resource, member, stored, change, scope);
    return andAfter(scope, updateFields(program, slots, stored, change, scope), (changes) =>
      addConstructed(changes as Fields, resource, program, change, scope),
    );
  });
}

/** The union has another tag, so every rule of the new member runs, and the old one's keys go. */
function changeMember(
  resource: Resource,
  { program, slots }: Member,
  stored: Fields,
  change: Change,
  scope: Scope,
): unknown {
  const { except, findMember } = resource;
  return andAfter(scope, updateFields(program, slots, undefined, change, scope), (result) => {
    const made = result as Fields;
    const old = findMember(change.before).program;
    const keys = [...Object.keys(made), ...listSetKeys(old), ...listSetKeys(program)];
    const changes: Fields = {};
    for (const key of keys.filter((each) => !except.includes(each))) {
      const value = readKey(made, key);
      if (!isSameData(value, readKey(stored, key))) setOwn(changes, key, value);
    }
    return changes;
  });
}

function listSetKeys({ slots, plan }: Program): string[] {
  return [...slots.map(({ key }) => `${key}`), ...Object.keys(plan.defaults ?? {})];
}

/** Adds the skipped keys that `into` makes of the source, as a constructor's arguments. */
function addConstructed(
  changes: Fields,
  { except }: Resource,
  { plan }: Program,
  change: Change,
  scope: Scope,
): unknown {
  const { into, rules } = plan;
  if (!into || takesNothing(into) || !change.parts?.size) return changes;
  const skipped = listTargets(rules.filter(({ kind }) => kind === 'skip')).map(firstKey);
  const keys = skipped.filter((key) => !except.includes(key) && !Object.hasOwn(changes, key));
  if (keys.length === 0) return changes;
  return andAfter(scope, callInto(into, change, scope), (result) => {
    const { target, follows } = result as Made;
    const isField = (key: string): boolean => Object.hasOwn(target, key);
    for (const key of keys.filter(isField).filter(follows)) setOwn(changes, key, target[key]);
    return changes;
  });
}
