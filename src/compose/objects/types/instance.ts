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

type Call<Value> = Value extends (...values: infer Args) => unknown
  ? Args extends []
    ? 'called'
    : [] extends Args
      ? 'open'
      : never
  : never;

type Results<T, Prefix extends string, When> = {
  -readonly [Key in keyof T as When extends Call<T[Key]>
    ? GetterName<Key, Prefix>
    : never]: T[Key] extends (() => infer Value) | undefined ? Value : never;
};

/** The compiler cannot tell an accessor from a field, so each key that may be either is optional. */
export type Gotten<T, Prefix extends string> = T extends unknown
  ? Flat<
      Results<T, Prefix, 'called'> &
        Partial<
          Results<T, Prefix, 'open'> & Omit<PublicData<T>, keyof Results<T, Prefix, 'called'>>
        >
    >
  : never;
