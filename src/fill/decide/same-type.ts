import type { Slot, Type } from '../model/type.js';

/** Past this many comparisons, two types count as different. */
const MOST_PAIRS = 500;

/**
 * A name means a type of its own, whatever its fields: `Celsius` is not `Fahrenheit`, nor
 * `{ degrees: number }`. Two types that are written out are the same if their parts are.
 */
export function isSameType(first: Type, second: Type): boolean {
  const compared = new Set<string>();

  const isSame = (one: Type, other: Type): boolean => {
    if (one === other) return true;
    if (one.kind !== other.kind) return false;
    // A union loses its name along with its `null`.
    if (one.kind === 'union')
      return (one.isWrittenOut || other.isWrittenOut) && haveSameMembers(one, other);
    if (!one.isWrittenOut || !other.isWrittenOut) return false;

    const pair = `${one.id} ${other.id}`;
    if (compared.has(pair)) return true;
    compared.add(pair);
    return compared.size <= MOST_PAIRS && haveSameParts(one, other);
  };

  const haveSameParts = (one: Type, other: Type): boolean => {
    if (one.kind === 'list') return isSameSlot(one.item, other.item) && fitEachOther(one, other);
    if (one.kind !== 'object' && one.kind !== 'dictionary') return false;
    if (!haveSameKeys(one, other) || !isSameSlot(one.index, other.index)) return false;
    return [...one.fields.values()].every(({ key, slot }) =>
      isSameSlot(slot, other.fields.get(key)?.slot),
    );
  };

  const isSameSlot = (one: Slot | undefined, other: Slot | undefined): boolean => {
    if (!one || !other) return one === other;
    const isAlike =
      one.mayBeNull === other.mayBeNull && one.mayBeUndefined === other.mayBeUndefined;
    return isAlike && isSame(one.type, other.type);
  };

  return isSame(first, second);
}

function haveSameMembers({ members }: Type, other: Type): boolean {
  const others = new Set(other.members);
  return members.length === others.size && members.every((member) => others.has(member));
}

function haveSameKeys({ fields }: Type, other: Type): boolean {
  return (
    fields.size === other.fields.size && [...fields.keys()].every((key) => other.fields.has(key))
  );
}

/** Tells a readonly list from a mutable one. */
function fitEachOther(one: Type, other: Type): boolean {
  return one.isAssignableTo(other) && other.isAssignableTo(one);
}
