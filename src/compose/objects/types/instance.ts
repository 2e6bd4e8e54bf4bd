import type { Flat } from '../../../util/type-tools.js';

type Method = (...values: never) => unknown;

type DataKey<Key, Value> = Key extends symbol | `_${string}`
  ? never
  : 0 extends 1 & Value
    ? Key
    : [Value] extends [Method | undefined]
      ? [Value] extends [undefined]
        ? Key
        : never
      : Key;

/** What a Sequelize row or a Mongoose document has beside its columns. */
type OrmKey<T> = 'dataValues' | 'toJSON' extends keyof T
  ? 'dataValues' | 'isNewRecord' | 'sequelize'
  : '$locals' | 'toJSON' extends keyof T
    ? `$${string}` | 'baseModelName' | 'collection' | 'db' | 'errors' | 'isNew' | 'schema'
    : never;

export type PublicData<T> = T extends unknown
  ? { -readonly [Key in keyof T as Exclude<DataKey<Key, T[Key]>, OrmKey<T>>]: T[Key] }
  : never;

type GetterName<Key, Prefix extends string> = Prefix extends unknown
  ? Key extends `${Prefix}${infer Name}`
    ? Name extends Uncapitalize<Name>
      ? never
      : Uncapitalize<Name>
    : never
  : never;

/** `getters` calls a method whose `length` is 0, and a type does not show if `(x?: T)` has that. */
type CallKind<Value> = Value extends (...values: infer Args) => unknown
  ? Args extends []
    ? 'always called'
    : [] extends Args
      ? 'may be called'
      : never
  : never;

type MethodResults<T, Prefix extends string, Kind> = {
  -readonly [Key in keyof T as Kind extends CallKind<T[Key]>
    ? GetterName<Key, Prefix>
    : never]: T[Key] extends (() => infer Value) | undefined ? Value : never;
};

/**
 * The compiler cannot tell an accessor from a field, so each key that may be either is optional.
 */
export type GetterValues<T, Prefix extends string> = T extends unknown
  ? Flat<
      MethodResults<T, Prefix, 'always called'> &
        Partial<
          MethodResults<T, Prefix, 'may be called'> &
            Omit<PublicData<T>, keyof MethodResults<T, Prefix, 'always called'>>
        >
    >
  : never;
