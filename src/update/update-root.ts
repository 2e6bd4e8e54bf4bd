// The top level of an update. Its result is the keys that change, and not a new object.

import { firstKey } from '../core/path.js';
import { listTargets } from '../core/plan.js';
import type { Run } from '../core/run.js';
import { type Fields, readKey, setOwn } from '../util/objects.js';
import { takesNothing } from '../util/parameters.js';
import { isSameData } from '../util/same-data.js';
import { createBlankCheck } from './blanks.js';
import type { Change, Reading } from './changes.js';
import { findInside } from './descend.js';
import { checkGuards } from './except.js';
import { callInto, type Made } from './instances.js';
import type { Resource } from './resource.js';
import { updateFields } from './run-rules.js';
import { andAfter, enterPlan, type Scope } from './scope.js';
import type { UpdatePlan } from './update-plan.js';

export function updateRoot(
  resource: Resource,
  stored: Fields,
  reading: Reading,
  givenContext: unknown,
  run: Run,
): unknown {
  const { pair, findUpdatePlan, findMember } = resource;
  const { change } = reading;
  const inside = findInside(pair.forward, change.value, givenContext);
  // No branch has the tag, and the union says so itself.
  if (!inside) return pair.forward(change.value, givenContext, undefined, run);

  const { updatePlan, guards } = findMember(change.value);
  const assertKnown = createBlankCheck(reading.blanks);
  const scope = enterPlan({ ctx: inside.ctx, run, findUpdatePlan, assertKnown }, updatePlan.plan);
  return andAfter(scope, checkGuards(guards, reading, scope), () => {
    const isOtherMember = !change.parts;
    if (isOtherMember) return changeMember(resource, updatePlan, stored, change, scope);
    return andAfter(scope, updateFields(updatePlan, stored, change, scope), (changes) =>
      addConstructed(changes as Fields, resource, updatePlan, change, scope),
    );
  });
}

/** The union has another tag, so every rule of the new member runs, and the old one's keys go. */
function changeMember(
  resource: Resource,
  updatePlan: UpdatePlan,
  stored: Fields,
  change: Change,
  scope: Scope,
): unknown {
  const { except, findMember } = resource;
  return andAfter(scope, updateFields(updatePlan, undefined, change, scope), (result) => {
    const made = result as Fields;
    const old = findMember(change.before).updatePlan;
    const keys = [...Object.keys(made), ...listSetKeys(old), ...listSetKeys(updatePlan)];
    const changes: Fields = {};
    for (const key of keys.filter((each) => !except.includes(each))) {
      const value = readKey(made, key);
      if (!isSameData(value, readKey(stored, key))) setOwn(changes, key, value);
    }
    return changes;
  });
}

function listSetKeys({ keys, plan }: UpdatePlan): string[] {
  return [...keys.map(({ key }) => `${key}`), ...Object.keys(plan.defaults ?? {})];
}

/** Adds the skipped keys that `into` makes of the source, as a constructor's arguments. */
function addConstructed(
  changes: Fields,
  { except }: Resource,
  { plan }: UpdatePlan,
  change: Change,
  scope: Scope,
): unknown {
  const { into, rules } = plan;
  if (!into || takesNothing(into) || !change.parts?.size) return changes;
  const skipped = listTargets(rules.filter(({ kind }) => kind === 'skip')).map(firstKey);
  const keys = skipped.filter((key) => !except.includes(key) && !Object.hasOwn(changes, key));
  if (keys.length === 0) return changes;
  return andAfter(scope, callInto(into, change, scope), (result) => {
    const { target, follows, assertKnown } = result as Made;
    const isField = (key: string): boolean => Object.hasOwn(target, key);
    const following = keys.filter(isField).filter(follows);
    if (following.length > 0) assertKnown();
    for (const key of following) setOwn(changes, key, target[key]);
    return changes;
  });
}
