// What is inside a type. The checks for leaks, for completeness and of patches all ask here, so
// that they agree on a union, a dictionary, a tuple and an instance.

import type {
  DeclaredKey,
  HasPrivateMembers,
  IsAny,
  IsUnion,
  Opaque,
  Primitive,
} from '../util/type-tools.js';

/**
 * The kind of each member of a union. A `'value'` is not entered, and an `'object'` has only the
 * keys that it names. A `'dictionary'` takes any key, and may name some too.
 */
export type KindOf<T> = T extends Opaque
  ? 'value'
  : T extends readonly unknown[]
    ? 'list'
    : T extends object
      ? string extends keyof T
        ? 'dictionary'
        : 'object'
      : 'value';

/** The members of a union that are objects of any kind. */
export type Objects<T> = T extends object ? T : never;

/** The members of a union that have fields: objects and dictionaries. */
export type Records<T> = T extends unknown
  ? KindOf<T> extends 'object' | 'dictionary'
    ? T
    : never
  : never;

/** Whether a value is an object that is always there, and always has the same keys. */
export type IsOneObject<T> = [KindOf<T>, IsUnion<T>] extends ['object', false]
  ? [T] extends [never]
    ? false
    : true
  : false;

/** The value at a key given as text, or `never`. `Hole` joins an item that an array may lack. */
export type At<T, Key, Hole = undefined> = Key extends keyof T
  ? T[Key]
  : Key extends `${infer Index extends number}`
    ? [T] extends [readonly unknown[]]
      ? number extends T['length']
        ? LaterItem<T> | Hole
        : never
      : Index extends keyof T
        ? T[Index]
        : never
    : AtEnumKey<T, Key>;

/** The member of an enum is its text, but that text is not the member. */
type AtEnumKey<T, Key> = Key extends `${keyof T & string}` ? T[Extract<keyof T, Key>] : never;

/** The places that a tuple names. An array has none. */
export type Position<List> = keyof List & `${number}`;

/** The items after those places: `LaterItem<[string, ...number[]]>` is `number`. */
export type LaterItem<List> = List extends readonly unknown[]
  ? '0' extends keyof List
    ? List extends readonly [unknown?, ...infer Later]
      ? LaterItem<Later>
      : List[number]
    : List[number]
  : never;

/** What a list, any other iterable or a promise holds. A `Map` holds its entries. */
export type Held<T> = T extends Primitive
  ? never
  : T extends Iterable<infer Item> | AsyncIterable<infer Item> | PromiseLike<infer Item>
    ? Item
    : never;

/** The keys of the index signatures: `string`, `number`, a template or a branded id. */
export type IndexKey<T> = Exclude<keyof T, DeclaredKey<T>>;

/** To the compiler, a field that holds a function is a method too. */
export type IsFunction<Value> = [Value] extends [never]
  ? false
  : IsAny<Value> extends true
    ? false
    : [Value] extends [(...values: never) => unknown]
      ? true
      : false;

export type MethodKey<T, Key = keyof T> = Key extends keyof T
  ? IsFunction<T[Key]> extends true
    ? Key
    : never
  : never;

/** The type of an object literal. A class or an interface does not fit it. */
export type Literal = Record<string, unknown>;

/** Whether a type shows that it is a class's. One with only public fields does not. */
export type IsInstance<T> = T extends Literal
  ? false
  : [MethodKey<T>, HasPrivateMembers<T>] extends [never, false]
    ? false
    : true;

/** The keys that GraphQL's tools put into a type, and that no value has. */
export type TypeOnlyKey = ` $${string}`;

/** Keys that name a type, and say nothing of one value. */
export type TypeLabel = '__typename' | '__brand' | '_brand' | '__tag' | TypeOnlyKey;

/** Brands have many names. Some fields have such a name too, as `__etag` does. */
export type BrandLike = `__${string}${'brand' | 'Brand' | 'tag' | 'Tag'}${string}`;

/** A brand holds one constant, a symbol or another type. It never holds a choice of values. */
type HoldsData<Value> = unknown extends Value
  ? false
  : true extends IsUnion<Value> | (Value extends Date | readonly unknown[] ? true : false)
    ? true
    : string extends Value
      ? true
      : number extends Value
        ? true
        : false;

/** Methods, type labels, and keys that can only be `undefined`. */
export type IsNoData<Key, Value> = Key extends TypeLabel
  ? true
  : 0 extends 1 & Value
    ? Key extends BrandLike
      ? true
      : false
    : [Value] extends [((...values: never) => unknown) | undefined]
      ? true
      : Key extends BrandLike
        ? HoldsData<NonNullable<Value>> extends true
          ? false
          : true
        : false;
