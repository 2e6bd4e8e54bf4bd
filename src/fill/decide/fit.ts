// Whether a value can move into a field as it is. Being assignable is not enough: the value may hold
// keys that would leak, a plain object where a class is wanted, or a number where an enum is.

import type { Slot, Type } from '../model/type.js';
import { isLabel, listDataFields } from './fields.js';
import { MOST_LEVELS, TooLarge } from './limits.js';

export class Fit {
  /** The pairs of types that fit. One that is being walked is taken to, which ends a recursion. */
  readonly #fitting = new Set<string>();
  readonly #unfitting = new Set<string>();
  #depth = 0;

  /** `hasConverter` names the pairs of types that must not move as they are, at any depth. */
  constructor(private readonly hasConverter: (from: Type, to: Type) => boolean = () => false) {}

  slots(from: Slot, to: Slot): boolean {
    if (takesAnything(to.type)) return true;
    if (from.mayBeNull && !to.mayBeNull) return false;
    if (from.mayBeUndefined && !to.mayBeUndefined) return false;
    return this.types(from.type, to.type);
  }

  types(from: Type, to: Type): boolean {
    if (from === to || from.isNever || takesAnything(to)) return true;
    const pair = `${from.id} ${to.id}`;
    if (this.#fitting.has(pair)) return true;
    if (this.#unfitting.has(pair)) return false;
    if (this.#depth === MOST_LEVELS)
      throw new TooLarge(`its types nest over ${MOST_LEVELS} levels deep`);

    const knownBefore = this.#fitting.size;
    this.#fitting.add(pair);
    this.#depth++;
    let fits = false;
    try {
      fits = this.#walk(from, to);
    } finally {
      this.#depth--;
      if (!fits) this.#forgetSince(knownBefore);
    }
    if (!fits) this.#unfitting.add(pair);
    return fits;
  }

  /** What was found during a walk that failed may rest on the pair that it took to fit. */
  #forgetSince(count: number): void {
    for (const pair of [...this.#fitting].slice(count)) this.#fitting.delete(pair);
  }

  #walk(from: Type, to: Type): boolean {
    if (from.kind === 'any' || !from.isAssignableTo(to) || this.hasConverter(from, to))
      return false;
    if (from.kind === 'primitive' && !to.members.some(({ kind }) => kind === 'enum')) return true;
    if (from.kind === 'union') return from.members.every((member) => this.types(member, to));
    if (to.kind === 'union') return to.members.some((member) => this.types(from, member));
    if (to.kind === 'enum') return from.kind === 'enum';
    if (to.kind === 'object' || to.kind === 'dictionary') return this.#fields(from, to);
    return this.#held(from, to);
  }

  #fields(from: Type, to: Type): boolean {
    if (to.class && to.class !== from.class) return false;
    const { index } = to;
    const isAnyValue = to.fields.size === 0 && !index;
    if (isAnyValue) return true;
    if (!to.class && hidesData(from)) return false;

    const namedFit = listDataFields(from).every((field) => {
      const slot = to.fields.get(field.key)?.slot ?? index;
      return slot ? this.slots(field.slot, slot) : isLabel(field) || field.slot.type.isFunction;
    });
    return namedFit && this.#unnamedKeys(from, to);
  }

  /** An index signature may fill any key of the target that the source does not name. */
  #unnamedKeys({ index, fields }: Type, to: Type): boolean {
    if (!index) return true;
    if (!to.index || !this.slots(index, to.index)) return false;
    return listDataFields(to).every(({ key, slot }) => fields.has(key) || this.slots(index, slot));
  }

  /** A tuple or a `Map` is compared place by place. A list or a `Set` holds one type. */
  #held(from: Type, to: Type): boolean {
    const [fromHeld, toHeld] = [from.held, to.held];
    const isAlike = from.name === to.name && fromHeld.length === toHeld.length;
    return fromHeld.every((slot, place) => {
      const target = toHeld[isAlike ? place : 0];
      return !target || this.slots(slot, target);
    });
  }
}

export function takesAnything({ kind }: Type): boolean {
  return kind === 'any' || kind === 'unknown';
}

/** As plain data, an instance would show its private fields and lose its getters. */
function hidesData(type: Type): boolean {
  if (!type.class) return false;
  return type.class.hasPrivateData || listDataFields(type).some(({ kind }) => kind === 'getter');
}
