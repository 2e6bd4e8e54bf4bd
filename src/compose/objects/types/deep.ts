import type { Split } from '../../../core/path-types.js';
import type { Casing } from '../../../util/casing.js';
import type { Cased, IsDataKey } from '../../../util/casing-types.js';
import type { Flat, IsSame, Opaque, Problem } from '../../../util/type-tools.js';
import type { IsWide, KeyOf, KeyText, ValueOf } from './input.js';
import type { NewName } from './results.js';

export type KeyStyle = Casing | 'upperFirst' | 'lowerFirst';

export interface KeyOptions {
  /** Whether nested objects change too. The default is `true`. */
  readonly deep?: boolean;
  /**
   * Paths in the input whose contents stay as they are. A path passes through an array without an
   * index.
   */
  readonly except?: readonly string[];
  /** New names for keys at any depth, in place of those that the style gives. */
  readonly overrides?: Readonly<Record<string, string>>;
}

/**
 * Whether a deep walk enters a type, as far as a type shows it. Private members beside methods
 * give away an instance that is never copied.
 */
type IsWalked<T> = T extends
  | Opaque
  | WeakMap<never, unknown>
  | { toJSON(): unknown }
  | { readonly [Symbol.toStringTag]: string }
  ? false
  : T extends readonly unknown[]
    ? true
    : T extends object
      ? [keyof T] extends [never]
        ? false
        : [T, keyof Error] extends [Error, keyof T]
          ? false
          : IsAllPublic<T> extends true
            ? true
            : [Extract<T[keyof T], (...values: never) => unknown>] extends [never]
              ? true
              : false
      : false;

type IsAllPublic<T> = { [Key in keyof T]: T[Key] } extends T ? true : false;

/** An instance with private members keeps its type where the walk changes nothing in it. */
type UnlessSame<T, Changed> =
  IsAllPublic<T> extends true ? Changed : IsSame<Flat<T>, Flat<Changed>> extends true ? T : Changed;

type Styled<Key, Style> = Key extends string
  ? IsWide<Key> extends true
    ? string
    : Style extends Casing
      ? Cased<Key, Style>
      : IsDataKey<Key> extends true
        ? Key
        : Style extends 'upperFirst'
          ? Capitalize<Key>
          : Uncapitalize<Key>
  : Key;

/** What is left of each path that starts with a key. It is `''` for a path that ends there. */
type RestOfPath<Path, Key> = Path extends string
  ? Split<Path>[0] extends KeyText<Key>
    ? Split<Path>[2]
    : never
  : never;

type Restyled<T, Style, Deep, Except, Names> = unknown extends T
  ? T
  : T extends readonly unknown[]
    ? RestyledItems<T, Style, Deep, Except, Names>
    : IsWalked<T> extends true
      ? UnlessSame<
          T,
          {
            [Key in keyof T as NewName<Key, Names, Styled<Key, Style>>]: Deep extends false
              ? T[Key]
              : '' extends RestOfPath<Except, Key>
                ?
                    | T[Key]
                    | (IsWide<Key> extends true
                        ? Restyled<T[Key], Style, Deep, never, Names>
                        : never)
                : Restyled<T[Key], Style, Deep, RestOfPath<Except, Key>, Names>;
          }
        >
      : T;

/** An array is written out, as only that form lets a recursive type stay lazy. */
type RestyledItems<T extends readonly unknown[], Style, Deep, Except, Names> = T[number][] extends T
  ? T extends unknown[]
    ? Restyled<T[number], Style, Deep, Except, Names>[]
    : readonly Restyled<T[number], Style, Deep, Except, Names>[]
  : { [Index in keyof T]: Restyled<T[Index], Style, Deep, Except, Names> };

type Option<Options, Name, Default> = Name extends keyof Options
  ? Exclude<Options[Name], undefined>
  : Default;
type ExceptOf<Options> =
  Option<Options, 'except', []> extends readonly (infer Path)[] ? Path : never;

/**
 * The type that `changeKeys` gives.
 *
 * @example
 * ```ts
 * import type { ChangedKeys } from 'mapwright/strict';
 *
 * const user: ChangedKeys<{ user_id: number }, 'camel'> = { userId: 7 };
 * ```
 */
export type ChangedKeys<
  T,
  Style extends KeyStyle,
  Options extends KeyOptions = Record<never, never>,
> = T extends unknown // Where `T` is a type parameter, this keeps the name for declaration files.
  ? Style extends unknown
    ? Restyled<
        T,
        Style,
        Option<Options, 'deep', true>,
        ExceptOf<Options>,
        Option<Options, 'overrides', unknown>
      >
    : never
  : never;

type HasPath<T, Path, Lists extends 0[] = []> = unknown extends T
  ? true
  : T extends readonly (infer Item)[]
    ? Lists['length'] extends 5
      ? true
      : HasPath<Item, Path, [...Lists, 0]>
    : IsWalked<T> extends true
      ? Split<Path> extends [infer Key extends KeyOf<T>, infer Separator, infer Rest]
        ? Separator extends ''
          ? true
          : HasPath<T[Key & keyof T], Rest>
        : false
      : false;

/** Looks six levels down, and takes a key on trust if there are more. */
type HasKeyBelow<T, Key, Levels extends 0[] = []> = unknown extends T
  ? true
  : T extends unknown
    ? IsWalked<T> extends false
      ? false
      : Levels['length'] extends 6
        ? true
        : T extends readonly (infer Item)[]
          ? HasKeyBelow<Item, Key, [...Levels, 0]>
          : Key extends KeyOf<T>
            ? true
            : HasKeyBelow<ValueOf<T>, Key, [...Levels, 0]>
    : never;

type ExceptProblem<T, Path> = Path extends string
  ? string extends Path
    ? Problem<'the paths of except must be literals, so that the type can follow them'>
    : true extends HasPath<T, Path>
      ? never
      : Problem<`except names '${Path}', which the input does not have`>
  : never;

type OverrideProblem<T, Key> = Key extends string
  ? string extends Key
    ? Problem<'the keys of overrides must be literals, so that the type can follow them'>
    : true extends HasKeyBelow<T, Key>
      ? never
      : Problem<`overrides names '${Key}', which the input does not have`>
  : never;

export type OptionsProblem<T, Options> =
  | ExceptProblem<T, ExceptOf<Options>>
  | OverrideProblem<T, KeyText<keyof Option<Options, 'overrides', unknown>>>;

/** A value that is only sometimes of the kind, as a `string` is of `'a'`, may also stay. */
type Replaced<T, Kind, Out> = unknown extends T
  ? T
  : T extends Kind
    ? Out
    :
        | (IsWalked<T> extends true ? UnlessSame<T, ReplacedValues<T, Kind, Out>> : T)
        | ([Extract<Kind, T>] extends [never] ? never : Out);

/** The type that `replaceValues` gives. */
export type ReplacedValues<T, Kind, Out> = T extends readonly unknown[]
  ? T[number][] extends T
    ? T extends unknown[]
      ? Replaced<T[number], Kind, Out>[]
      : readonly Replaced<T[number], Kind, Out>[]
    : { [Index in keyof T]: Replaced<T[Index], Kind, Out> }
  : [keyof T] extends [never]
    ? T
    : { [Key in keyof T as Exclude<Key, symbol>]: Replaced<T[Key], Kind, Out> };
