import type { Keys, Side } from '../model/definition.js';
import { spellPath } from '../model/paths.js';
import type { Place } from '../model/place.js';
import { type Field, mayBeAbsent, type Type } from '../model/type.js';
import { listLikelySources } from './likely.js';
import { createMatcher } from './match-key.js';
import { Undecided } from './undecided.js';

/** A source field that has the name of a target field. */
export interface Match {
  readonly keys: Keys;
  readonly field: Field;
  readonly from: Place;
  readonly to: Place;
}

export type FindSource = (target: Keys) => Match | Undecided;

/** In a pair, the target's key must also be the only one for the source's. */
export function createSourceFinder(from: Side, to: Side, isPair: boolean): FindSource {
  const matchSource = createMatcher(from.type, to.type);
  const matchTarget = isPair ? createMatcher(to.type, from.type) : () => [];

  const findOwn = (key: string): Match | Undecided | undefined => {
    const [field, ...others] = matchSource(key);
    if (!field) return undefined;
    if (others.length > 0) {
      const likely = [field, ...others].map((source) => spellPath([source.key]));
      return new Undecided('the source has that name in several casings', likely);
    }
    if (key === '__proto__' || field.key === '__proto__') {
      return new Undecided('no rule may name __proto__');
    }
    const rivals = matchTarget(field.key).filter((target) => target.key !== key);
    if (rivals[0]) return new Undecided(`${field.key} could also come back from ${rivals[0].key}`);
    const target = to.type.fields.get(key) as Field;
    return { keys: [field.key], field, from: toPlace(field, from), to: toPlace(target, to) };
  };

  const findUnder = (parent: Match, keys: Keys): Match | Undecided | undefined => {
    if (!isAlwaysAnObject(parent.from) || !isAlwaysAnObject(parent.to)) return undefined;
    const inner = createSourceFinder(parent.from, parent.to, isPair)(keys);
    return inner instanceof Undecided
      ? undefined
      : { ...inner, keys: [...parent.keys, ...inner.keys] };
  };

  return (target) => {
    const [key = '', ...deeper] = target;
    const own = findOwn(key);
    const hasParent = own && !(own instanceof Undecided) && deeper.length > 0;
    const found = hasParent ? findUnder(own, deeper) : own;
    if (found) return found;
    return new Undecided(explainNoSource(target, from.type), listLikelySources(target, from.type));
  };
}

function explainNoSource(target: Keys, source: Type): string {
  if (target.length > 1) return 'dotted rules build its parent, and it has no sure source';
  if (source.kind === 'union') return 'not every member of the source has a key of that name';
  return 'the source has no key of that name';
}

function toPlace({ key, slot }: Field, owner: Side): Place {
  return { ...slot, expression: { kind: 'field', of: owner.expression, key } };
}

function isAlwaysAnObject(place: Place): boolean {
  return place.type.kind === 'object' && !mayBeAbsent(place);
}
