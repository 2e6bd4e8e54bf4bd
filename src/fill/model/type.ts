// A user's types, as the decisions see them. Nothing here depends on a compiler.

/** The type of a field, of a list's items or of a dictionary's values. */
export interface Slot {
  /** Without `null` and `undefined`. */
  readonly type: Type;
  readonly mayBeNull: boolean;
  readonly mayBeUndefined: boolean;
}

export function mayBeAbsent({ mayBeNull, mayBeUndefined }: Slot): boolean {
  return mayBeNull || mayBeUndefined;
}

/**
 * An `'opaque'` type has no fields to map: a function, a tuple, a type parameter, or a built-in
 * such as `Date` and `Map`. A `'dictionary'` has an index signature and names no key.
 */
export type Kind =
  'any' | 'unknown' | 'primitive' | 'enum' | 'union' | 'list' | 'dictionary' | 'object' | 'opaque';

/** The types that say nothing of what a value means. */
export type General = 'string' | 'number' | 'boolean' | 'bigint' | 'Date';

/** There is one object for each of the compiler's types. */
export interface Type {
  readonly id: number;
  readonly kind: Kind;
  /** The name of its class, interface or alias. An instance of a generic alias has none. */
  readonly name: string | undefined;
  /** It has no name and no alias, as `{ id: number }` has none. */
  readonly isWrittenOut: boolean;
  /** How a report writes it. */
  readonly text: string;
  readonly general: General | undefined;
  /** It is `string`, a template or a branded string. */
  readonly isText: boolean;
  readonly isFunction: boolean;
  /** It has no value. That is what is left of the type `null` in its slot. */
  readonly isNever: boolean;
  /** Its name leads nowhere, and the compiler takes it for `any`. */
  readonly isUnresolved: boolean;
  readonly isTuple: boolean;
  /** The types that it extends, or the parts of an intersection. */
  readonly bases: readonly Type[];
  /** Of a union. Any other type is its own only member. */
  readonly members: readonly Type[];
  /** Of a list, a tuple or a type that extends one. */
  readonly item: Slot | undefined;
  /** The places of a tuple, or the type arguments of a built-in. */
  readonly held: readonly Slot[];
  /** What its index signature gives. */
  readonly index: (Slot & { readonly takesAnyText: boolean }) | undefined;
  /** The public members. Those of a union are the ones that all its members have. */
  readonly fields: ReadonlyMap<string, Field>;
  readonly class: Class | undefined;
  /** That class, or those among the parts of an intersection. */
  readonly classes: readonly Class[];
  isAssignableTo(other: Type): boolean;
}

export interface Field {
  readonly key: string;
  /** One that has both a getter and a setter is `'data'`. */
  readonly kind: 'data' | 'getter' | 'setter' | 'method';
  readonly isOptional: boolean;
  readonly slot: Slot;
}

/** There is one object for each class, whatever its type arguments. */
export interface Class {
  readonly name: string;
  /** Whether anyone may call `new` on it with no argument. */
  readonly isFreeToConstruct: boolean;
  readonly hasPrivateData: boolean;
}
