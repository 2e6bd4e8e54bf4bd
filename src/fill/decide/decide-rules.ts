// Decides the rules of one converter or pair, and what is left to the user.

import type { Keys, Way } from '../model/definition.js';
import type { Filling, Refusals, Rule } from '../model/filling.js';
import { spellPath } from '../model/paths.js';
import { findConflict, isOverruledOnPurpose, needsRule } from './conflicts.js';
import type { Context } from './context.js';
import { directionOf, targetOf } from './direction.js';
import { createSourceFinder, type FindSource, type Match } from './find-source.js';
import { groupRules, type Move } from './group-rules.js';
import { decideInto } from './into.js';
import { listOpenFields, type OpenField } from './open-fields.js';
import { explainRefusal, idOfInto, idOfRule } from './refusals.js';
import { decideStep } from './step.js';
import { Undecided } from './undecided.js';

/** Sets the `rules`, `into` and `gaps` of a filling. */
export function decideRules(filling: Filling, context: Context): void {
  const { from, to, definition } = filling;
  const ways: Way[] = definition.isPair ? ['forward', 'reverse'] : ['forward'];
  const skips = ways.flatMap((way) => decideInstance(filling, way, context.refusals));

  const findSource = createSourceFinder(from, to, definition.isPair);
  const moves: Move[] = [];
  const considered: Keys[] = [];
  for (const open of listFieldsToSet(filling, 'forward', [])) {
    const match = findSource(open.keys);
    if (match instanceof Undecided) {
      if (needsRule(open, filling, 'forward')) leave(filling, 'forward', open, match);
      continue;
    }
    if (isOverruledOnPurpose(open, match, filling)) continue;
    const move = decideMove(open, match, filling, context);
    if (move instanceof Undecided) leave(filling, 'forward', open, move);
    else moves.push(move);
    considered.push(match.keys);
  }
  if (definition.isPair) leaveWireFields(filling, considered, createSourceFinder(to, from, true));
  filling.rules = [...groupRules(moves), ...skips];
}

function listOpen(filling: Filling, way: Way, alsoRuled: readonly Keys[]): OpenField[] {
  return listOpenFields(targetOf(filling, way), [...directionOf(filling, way).ruled, ...alsoRuled]);
}

function isGetterOfClass({ keys, field }: OpenField, filling: Filling, way: Way): boolean {
  return field.kind === 'getter' && keys.length === 1 && targetOf(filling, way).class !== undefined;
}

function listFieldsToSet(filling: Filling, way: Way, alsoRuled: readonly Keys[]): OpenField[] {
  return listOpen(filling, way, alsoRuled).filter((open) => !isGetterOfClass(open, filling, way));
}

/** Decides the `into` of a direction, and gives the `skip` for its getters. */
function decideInstance(filling: Filling, way: Way, refusals: Refusals): Rule[] {
  const refusal = refusals.get(idOfInto(filling, way));
  const into =
    refusal === undefined
      ? decideInto(targetOf(filling, way), directionOf(filling, way).into, filling.definition.scope)
      : new Undecided(explainRefusal('into', refusal));
  if (into instanceof Undecided) {
    filling.gaps.push({ way, reason: `it needs the option into, but ${into.reason}` });
    return [];
  }
  if (into) filling.into[way] = into;
  const getters = listOpen(filling, way, []).filter((open) => isGetterOfClass(open, filling, way));
  const keys = getters.map(({ field }) => field.key);
  return keys.length > 0 ? [{ kind: 'skip', way, keys }] : [];
}

function decideMove(
  open: OpenField,
  match: Match,
  filling: Filling,
  context: Context,
): Move | Undecided {
  const refusal = context.refusals.get(idOfRule(filling, open.keys));
  if (refusal !== undefined) return new Undecided(explainRefusal('its rule', refusal));
  const conflict = findConflict(open, match, filling);
  if (conflict) return new Undecided(conflict);

  // The option refuses an absent value at run time, so the rule may give one.
  const { requiredFields } = directionOf(filling, 'forward');
  const isGuarded = requiredFields.includes(spellPath(open.keys)) && !filling.definition.isPair;
  const to = isGuarded ? { ...match.to, takesAbsence: true } : match.to;
  const step = decideStep(match.from, to, { ...context, filling, noun: open.field.key, depth: 0 });
  return step instanceof Undecided ? step : { to: open.keys, from: match.keys, step };
}

/**
 * Reports the wire fields that no two-way rule can set, but for those reported with their match.
 */
function leaveWireFields(
  filling: Filling,
  considered: readonly Keys[],
  findSource: FindSource,
): void {
  for (const open of listFieldsToSet(filling, 'reverse', considered)) {
    if (!needsRule(open, filling, 'reverse')) continue;
    const match = findSource(open.keys);
    const undecided =
      match instanceof Undecided
        ? match
        : new Undecided('only a one-way rule can set it', [spellPath(match.keys)]);
    leave(filling, 'reverse', open, undecided);
  }
}

function leave(
  filling: Filling,
  way: Way,
  { keys }: OpenField,
  { reason, likely }: Undecided,
): void {
  filling.gaps.push({ keys, way, reason, likely });
}
