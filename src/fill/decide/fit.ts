// Whether a value can move into a field as it is. Being assignable is not enough: the value may
// hold keys that would leak, a plain object where a class is wanted, or a number where an enum is.

import type { Field, Slot, Type } from '../model/type.js';
import { isLabel, listDataFields, mayBeKeyedByEnum } from './fields.js';
import { assertDepth } from './limits.js';
import { isNamesake } from './match-key.js';

export class Fit {
  /**
   * The answer for each pair of types. One that is being walked is taken to fit, which ends a
   * recursion.
   */
  readonly #answers = new Map<string, boolean>();
  /** The pairs that fit, in the order in which they were first taken to. */
  readonly #fitting: string[] = [];

  /** `hasConverter` names the pairs of types that must not move as they are, at any depth. */
  constructor(private readonly hasConverter: (from: Type, to: Type) => boolean = () => false) {}

  types(from: Type, to: Type, depth = 0): boolean {
    if (from.isUnresolved || to.isUnresolved) return false;
    if (from === to || from.isNever || takesAnything(to)) return true;
    const pair = `${from.id} ${to.id}`;
    const known = this.#answers.get(pair);
    if (known !== undefined) return known;
    assertDepth(depth);

    const place = this.#fitting.push(pair) - 1;
    this.#answers.set(pair, true);
    let fits = false;
    try {
      fits = this.#walk(from, to, depth + 1);
    } finally {
      // What was found meanwhile may rest on this pair.
      if (!fits) for (const assumed of this.#fitting.splice(place)) this.#answers.delete(assumed);
    }
    this.#answers.set(pair, fits);
    return fits;
  }

  #slots(from: Slot, to: Slot, depth: number): boolean {
    if (takesAnything(to.type)) return true;
    if (from.mayBeNull && !to.mayBeNull) return false;
    if (from.mayBeUndefined && !to.mayBeUndefined) return false;
    return this.types(from.type, to.type, depth);
  }

  #walk(from: Type, to: Type, depth: number): boolean {
    if (from.kind === 'any' || !from.isAssignableTo(to)) return false;
    if (this.hasConverter(from, to)) return false;
    if (from.kind === 'primitive' && !to.members.some(({ kind }) => kind === 'enum')) return true;
    if (from.kind === 'union') return from.members.every((member) => this.types(member, to, depth));
    if (to.kind === 'union') return to.members.some((member) => this.types(from, member, depth));
    if (to.kind === 'enum') return from.kind === 'enum';
    if (!to.classes.every((wanted) => from.classes.includes(wanted))) return false;
    if (to.kind === 'object' || to.kind === 'dictionary') return this.#fields(from, to, depth);
    return this.#held(from, to, depth);
  }

  #fields(from: Type, to: Type, depth: number): boolean {
    const isAnyValue = to.fields.size === 0 && !to.index;
    if (isAnyValue) return true;
    if (mayBeKeyedByEnum(to)) return false;
    if (to.classes.length === 0 && isMoreThanItsFields(from)) return false;
    const namedKeysFit = listDataFields(from).every((field) => this.#field(field, to, depth));
    return namedKeysFit && this.#unnamedKeys(from, to, depth);
  }

  #field({ key, slot }: Field, to: Type, depth: number): boolean {
    const target = to.fields.get(key);
    if (target) return this.#slots(slot, target.slot, depth);
    if (!to.index) return isLabel(key) || slot.type.isFunction;
    // An index signature would take `user_name`, and leave `userName?` unset.
    const isMisspelt = [...to.fields.keys()].some((other) => isNamesake(key, other));
    return !isMisspelt && this.#slots(slot, to.index, depth);
  }

  /** An index signature may fill any key of the target that the source does not name. */
  #unnamedKeys({ index, fields }: Type, to: Type, depth: number): boolean {
    if (!index) return true;
    if (!to.index || !this.#slots(index, to.index, depth)) return false;
    return listDataFields(to).every(
      ({ key, slot }) => fields.has(key) || this.#slots(index, slot, depth),
    );
  }

  /**
   * Two tuples or two built-ins are compared place by place. Any other list has one type of item.
   */
  #held(from: Type, to: Type, depth: number): boolean {
    const [fromHeld, toHeld] = [from.held, to.held];
    const areTuples = from.isTuple && to.isTuple && fromHeld.length === toHeld.length;
    if (from.item && !areTuples) {
      const target = to.item ?? toHeld[0];
      return !target || this.#slots(from.item, target, depth);
    }
    return fromHeld.every((slot, place) => {
      const target = toHeld[place];
      return !target || this.#slots(slot, target, depth);
    });
  }
}

export function takesAnything({ kind, isUnresolved }: Type): boolean {
  return (kind === 'any' && !isUnresolved) || kind === 'unknown';
}

/** As plain data, it would show its private fields, lose its getters, or be written another way. */
function isMoreThanItsFields(type: Type): boolean {
  if (type.classes.length === 0) return false;
  if (type.classes.some(({ hasPrivateData }) => hasPrivateData)) return true;
  return type.fields.has('toJSON') || listDataFields(type).some(({ kind }) => kind === 'getter');
}
