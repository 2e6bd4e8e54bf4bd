import type { IsPatchable } from '../../converter/types/patch-notes.js';
import type { IsOneObject } from '../../core/inside.js';
import type { Quoted } from '../../core/path-types.js';
import type { IsAny } from '../../util/type-tools.js';

/** The rest of each path below a key: `Under<'home.zip' | 'name', 'home'>` is `'zip'`. */
export type Under<Paths, Key> = Paths extends `${Quoted<Key>}.${infer Rest}` ? Rest : never;

/**
 * A partial `T`, in which `undefined` removes an optional key. Arrays, unions, dictionaries and
 * objects that may be absent stay whole, since a patch may have to create them.
 *
 * @example
 * ```ts
 * import type { Patch } from 'mapwright/strict';
 *
 * type User = { name: string; address: { city: string; zip: string } };
 *
 * const moved: Patch<User> = { address: { zip: '0151' } };
 * ```
 */
export type Patch<T, Whole = never, LeftOut = never> = {
  [Key in keyof T as Quoted<Key> extends LeftOut ? never : Key]?:
    | (Quoted<Key> extends Whole
        ? T[Key]
        : IsPatchable<T[Key]> extends true
          ? Patch<T[Key], Under<Whole, Key>, Under<LeftOut, Key>>
          : T[Key])
    | (undefined extends T[Key] ? undefined : never);
};

type Method = (...values: never) => unknown;
type FieldKey<Key, Value> =
  IsAny<Value> extends true ? Key : [Value] extends [Method] ? never : Key;

/**
 * Whether `assignPatch` may be given part of a value: an object of one shape that is always there.
 */
export type HasFields<T> = [T] extends [{ [Symbol.toStringTag]: string }] ? false : IsOneObject<T>;

/**
 * The patch that `assignPatch` takes. Unlike `Patch`, it has no methods, and may give part of a
 * nested instance. For `{ home: Address; save(): void }` it is `{ home?: EntityPatch<Address> }`.
 */
export type EntityPatch<T> = {
  [Key in keyof T as FieldKey<Key, T[Key]>]?:
    | T[Key]
    | (HasFields<T[Key]> extends true ? EntityPatch<T[Key]> : never)
    | (undefined extends T[Key] ? undefined : never);
};
