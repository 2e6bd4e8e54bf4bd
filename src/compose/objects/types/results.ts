import type { Flat, Guarded, IsUnion, Opaque } from '../../../util/type-tools.js';
import type { CertainKeys, IsWide, KeyText } from './input.js';

type PickByText<T, Keys> = {
  [Key in keyof T as KeyText<Key> extends Keys ? Exclude<Key, symbol> : never]: T[Key];
};
type OmitByText<T, Keys> = { [Key in keyof T as KeyText<Key> extends Keys ? never : Key]: T[Key] };

/** Fields that may be there. A dictionary says so without a `?`. */
type MaybePresent<T> = string extends keyof T ? T : Partial<T>;

/** The keys that only an index signature declares. */
type Indexed<T, Keys extends string> = string extends keyof T
  ? { [Key in Exclude<Keys, keyof PickByText<T, Keys>>]?: T[Key & keyof T] }
  : unknown;

export type Picked<T, Keys extends readonly string[]> = T extends unknown
  ? Flat<
      PickByText<T, CertainKeys<Keys>> &
        Partial<PickByText<T, Exclude<Keys[number], CertainKeys<Keys>>>> &
        Indexed<T, Keys[number]>
    >
  : never;

export type Omitted<T, Keys extends readonly string[]> = T extends unknown
  ? Flat<
      OmitByText<T, Keys[number]> & Partial<PickByText<T, Exclude<Keys[number], CertainKeys<Keys>>>>
    >
  : never;

export type NewName<Key, Names, Otherwise> = Key extends symbol
  ? never
  : KeyText<Key> extends infer Old extends keyof Names
    ? Names[Old] & string
    : Key extends keyof Names
      ? Names[Key] & string
      : Otherwise;

type IsUncertain<Name> = true extends IsUnion<Name> | IsWide<Name> ? true : false;

/** A new name that is one of several gives each of them as an optional key. */
export type Renamed<T, Names> = T extends unknown
  ? Flat<
      {
        [Key in keyof T as IsUncertain<NewName<Key, Names, ''>> extends true
          ? never
          : NewName<Key, Names, Key>]: T[Key];
      } & {
        [Key in keyof T as IsUncertain<NewName<Key, Names, ''>> extends true
          ? NewName<Key, Names, Key>
          : never]?: T[Key];
      }
    >
  : never;

export type WithValues<T, Value> = T extends unknown
  ? { [Key in keyof T as Exclude<Key, symbol>]: Value }
  : never;

export type FromEntries<Entry extends readonly [string, unknown]> = Flat<
  MaybePresent<{ [Each in Entry as Each[0]]: Each[1] }>
>;

// biome-ignore lint/suspicious/noExplicitAny: only `any` matches the parameter of every type guard
type GuardedKind<Test> = Test extends (value: any, ...rest: never) => value is infer Kind
  ? [Kind]
  : undefined;

export type KeysKept<T, Test> = T extends unknown
  ? GuardedKind<Test> extends [infer Kind extends string]
    ? Flat<PickByText<T, Kind> & Indexed<T, Kind>>
    : Flat<MaybePresent<PickByText<T, string>>>
  : never;

type Overlap<Value, Kind> = Value extends Kind ? Value : Kind extends Value ? Kind : never;

/** Two object types may describe one value, though neither extends the other. */
type Narrowed<Value, Kind, Test> = [Overlap<Value, Kind>] extends [never]
  ? Kind extends Opaque | readonly unknown[]
    ? never
    : Guarded<Exclude<Value, Opaque>, Test>
  : Overlap<Value, Kind>;

type FilterOutcome<Key, Value, Kind, Test> = Key extends symbol
  ? 'dropped'
  : [Narrowed<Value, Kind, Test>] extends [never]
    ? 'dropped'
    : [Value] extends [Kind]
      ? 'kept'
      : IsWide<Key> extends true
        ? 'kept'
        : 'may be kept';

export type ValuesKept<T, Test> = T extends unknown
  ? GuardedKind<Test> extends [infer Kind]
    ? Flat<
        {
          [Key in keyof T as FilterOutcome<Key, T[Key], Kind, Test> extends 'kept'
            ? Key
            : never]: Narrowed<T[Key], Kind, Test>;
        } & {
          [Key in keyof T as FilterOutcome<Key, T[Key], Kind, Test> extends 'may be kept'
            ? Key
            : never]?: Narrowed<T[Key], Kind, Test>;
        }
      >
    : Flat<MaybePresent<PickByText<T, string>>>
  : never;
