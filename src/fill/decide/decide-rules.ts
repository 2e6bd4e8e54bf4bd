// Decides the rules of one converter or pair, and what is left to the user.

import { keysOverlap } from '../../core/path.js';
import type { Direction, Keys, Way } from '../model/definition.js';
import type { Filling, Refusals, Rule } from '../model/filling.js';
import { spellPath } from '../model/paths.js';
import type { Context } from './context.js';
import { isLabel } from './fields.js';
import { createSourceFinder, type FindSource, type Match } from './find-source.js';
import { groupRules, type Move } from './group-rules.js';
import { decideInto } from './into.js';
import { listOpenFields, type OpenField } from './open-fields.js';
import { explainRefusal, nameInto, nameRule } from './refusals.js';
import { decideStep } from './step.js';
import { Undecided } from './undecided.js';

const UNWRITTEN: Direction = {
  ruled: [],
  ignored: [],
  defaults: new Map(),
  requiredFields: [],
  into: 'missing',
};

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

function directionOf({ isNested, definition }: Filling, way: Way): Direction {
  return isNested ? UNWRITTEN : definition.ways[way];
}

function listOpen(filling: Filling, way: Way, alsoRuled: readonly Keys[]): OpenField[] {
  const target = way === 'forward' ? filling.to : filling.from;
  return listOpenFields(target.type, [...directionOf(filling, way).ruled, ...alsoRuled]);
}

function isGetterOfClass({ keys, field }: OpenField, filling: Filling, way: Way): boolean {
  const target = way === 'forward' ? filling.to : filling.from;
  return field.kind === 'getter' && keys.length === 1 && target.type.class !== undefined;
}

function listFieldsToSet(filling: Filling, way: Way, alsoRuled: readonly Keys[]): OpenField[] {
  return listOpen(filling, way, alsoRuled).filter((open) => !isGetterOfClass(open, filling, way));
}

/** Decides the `into` of a direction, and gives the `skip` for its getters. */
function decideInstance(filling: Filling, way: Way, refusals: Refusals): Rule[] {
  const { type } = way === 'forward' ? filling.to : filling.from;
  const refusal = refusals.get(nameInto(filling, way));
  const into =
    refusal === undefined
      ? decideInto(type, directionOf(filling, way).into, filling.definition.scope)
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
  const refusal = context.refusals.get(nameRule(filling, open.keys));
  if (refusal !== undefined) return new Undecided(explainRefusal('its rule', refusal));
  const conflict = findConflict(open, match, filling);
  if (conflict) return new Undecided(conflict);

  // The option refuses an absent value at run time, so the source may have one.
  const { requiredFields } = directionOf(filling, 'forward');
  const isGuarded =
    requiredFields.includes(spellPath(open.keys)) &&
    !filling.definition.isPair &&
    context.existing.movesAsItIs(match.from.type, match.to.type, filling.definition);
  const noun = open.field.key;
  const step = isGuarded
    ? undefined
    : decideStep(match.from, match.to, { ...context, filling, noun });
  return step instanceof Undecided ? step : { to: open.keys, from: match.keys, step };
}

/** What the user has written already that speaks against reading this source. */
function findConflict(open: OpenField, match: Match, filling: Filling): string | undefined {
  const source = spellPath(match.keys);
  if (isIgnored(match.keys, filling, 'forward')) return `its source, ${source}, is named in ignore`;
  if (hasDefault(open, filling, 'forward')) {
    return `it has a default, which may be meant to overrule ${source}: copy that, or ignore it`;
  }
  if (!filling.definition.isPair) return undefined;
  const { ruled } = directionOf(filling, 'reverse');
  if (ruled.some((path) => keysOverlap(path, match.keys))) {
    return `${source} has a rule already, so this one would go one way`;
  }
  if (isIgnored(open.keys, filling, 'reverse')) return 'it is named in reverse.ignore';
  if (hasDefault(match, filling, 'reverse')) return `${source} has a default for the way back`;
  if (match.field.kind === 'getter' && filling.from.type.class) {
    return `${source} is a getter, so there is no way back`;
  }
  return undefined;
}

function isOverruledOnPurpose(open: OpenField, match: Match, filling: Filling): boolean {
  return hasDefault(open, filling, 'forward') && isIgnored(match.keys, filling, 'forward');
}

function isIgnored([key = '']: Keys, filling: Filling, way: Way): boolean {
  return directionOf(filling, way).ignored.includes(key);
}

/** A default that gives only a part of an object does not count. */
function hasDefault({ keys, field }: OpenField, filling: Filling, way: Way): boolean {
  const [key = '', ...deeper] = keys;
  const given = directionOf(filling, way).defaults.get(key);
  const own = deeper.reduce((parent, inner) => parent?.fields.get(inner)?.slot.type, given);
  return own !== undefined && (own.kind !== 'object' || own.isAssignableTo(field.slot.type));
}

function needsRule(open: OpenField, filling: Filling, way: Way): boolean {
  const isOptionalLabel = isLabel(open.field) && open.field.slot.mayBeUndefined;
  return !isOptionalLabel && !hasDefault(open, filling, way);
}

/** Reports the wire fields that no two-way rule can set, but for those reported with their match. */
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
