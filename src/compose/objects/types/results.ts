import type { Flat, Guarded, IsUnion, Opaque } from '../../../util/type-tools.js';
import type { IsWide, SureKeys, Text } from './placed.js';

type Only<T, Keys> = {
  [Key in keyof T as Text<Key> extends Keys ? Exclude<Key, symbol> : never]: T[Key];
};
type Without<T, Keys> = { [Key in keyof T as Text<Key> extends Keys ? never : Key]: T[Key] };

/** Fields that may be there. A dictionary says so without a `?`. */
type Perhaps<T> = string extends keyof T ? T : Partial<T>;

/** The keys that only an index signature declares. */
type Indexed<T, Keys extends string> = string extends keyof T
  ? { [Key in Exclude<Keys, keyof Only<T, Keys>>]?: T[Key & keyof T] }
  : unknown;

export type Picked<T, Keys extends readonly string[]> = T extends unknown
  ? Flat<
      Only<T, SureKeys<Keys>> &
        Partial<Only<T, Exclude<Keys[number], SureKeys<Keys>>>> &
        Indexed<T, Keys[number]>
    >
  : never;

export type Omitted<T, Keys extends readonly string[]> = T extends unknown
  ? Flat<Without<T, Keys[number]> & Partial<Only<T, Exclude<Keys[number], SureKeys<Keys>>>>>
  : never;

export type NewName<Key, Names, Otherwise> = Key extends symbol
  ? never
  : Text<Key> extends infer Old extends keyof Names
    ? Names[Old] & string
    : Key extends keyof Names
      ? Names[Key] & string
      : Otherwise;

type IsOpen<Name> = true extends IsUnion<Name> | IsWide<Name> ? true : false;

/** A new name that is one of several gives each of them as an optional key. */
export type Renamed<T, Names> = T extends unknown
  ? Flat<
      {
        [Key in keyof T as IsOpen<NewName<Key, Names, ''>> extends true
          ? never
          : NewName<Key, Names, Key>]: T[Key];
      } & {
        [Key in keyof T as IsOpen<NewName<Key, Names, ''>> extends true
          ? NewName<Key, Names, Key>
          : never]?: T[Key];
      }
    >
  : never;

export type WithValues<T, Value> = T extends unknown
  ? { [Key in keyof T as Exclude<Key, symbol>]: Value }
  : never;

export type FromEntries<Entry extends readonly [string, unknown]> = Flat<
  Perhaps<{ [Each in Entry as Each[0]]: Each[1] }>
>;

// biome-ignore lint/suspicious/noExplicitAny: only `any` matches the parameter of every type guard
type KindOf<Test> = Test extends (value: any, ...rest: never) => value is infer Kind
  ? [Kind]
  : undefined;

export type KeysKept<T, Test> = T extends unknown
  ? KindOf<Test> extends [infer Kind extends string]
    ? Flat<Only<T, Kind> & Indexed<T, Kind>>
    : Flat<Perhaps<Only<T, string>>>
  : never;

type Overlap<Value, Kind> = Value extends Kind ? Value : Kind extends Value ? Kind : never;

/** Two object types may describe one value, though neither extends the other. */
type Narrowed<Value, Kind, Test> = [Overlap<Value, Kind>] extends [never]
  ? Kind extends Opaque | readonly unknown[]
    ? never
    : Guarded<Exclude<Value, Opaque>, Test>
  : Overlap<Value, Kind>;

type Fate<Key, Value, Kind, Test> = Key extends symbol
  ? 'dropped'
  : [Narrowed<Value, Kind, Test>] extends [never]
    ? 'dropped'
    : [Value] extends [Kind]
      ? 'kept'
      : IsWide<Key> extends true
        ? 'kept'
        : 'open';

export type ValuesKept<T, Test> = T extends unknown
  ? KindOf<Test> extends [infer Kind]
    ? Flat<
        {
          [Key in keyof T as Fate<Key, T[Key], Kind, Test> extends 'kept' ? Key : never]: Narrowed<
            T[Key],
            Kind,
            Test
          >;
        } & {
          [Key in keyof T as Fate<Key, T[Key], Kind, Test> extends 'open' ? Key : never]?: Narrowed<
            T[Key],
            Kind,
            Test
          >;
        }
      >
    : Flat<Perhaps<Only<T, string>>>
  : never;
