import type { Nil, Or, Problem, Until } from './type-tools.js';

// Paths are checked one step at a time, and never listed: a recursive type has no end of them.

/** The first step of a path, as `[key, mark, rest]`. The mark is `.`, `?.`, or empty at the end. */
export type Split<Path> = Path extends `["${infer Key}"]${infer After}`
  ? After extends `?.${infer Rest}`
    ? [Key, '?.', Rest]
    : After extends `.${infer Rest}`
      ? [Key, '.', Rest]
      : After extends ''
        ? [Key, '', '']
        : [never, '', '']
  : Path extends `${infer Head}.${infer Rest}`
    ? Head extends `${infer Key}?`
      ? [Key, '?.', Rest]
      : [Head, '.', Rest]
    : [Path, '', ''];

/** Text that is more than one bare key. */
export type Compound = `${string}.${string}` | `["${string}`;

/** A key as a path writes it. */
export type Quoted<Key> = Key extends string | number ? (Key extends Compound | '' ? `["${Key}"]` : `${Key}`) : never;

/** One spelling for all the paths to one place: no `?`, and quotes only where they are needed. */
export type Place<Path> = Path extends Compound
  ? Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? Mark extends ''
      ? Quoted<Key>
      : `${Quoted<Key>}.${Place<Rest>}`
    : never
  : Path & string;

/** The first key of a path. */
export type Head<Path> = Path extends Compound ? Split<Path>[0] & string : Path & string;

/** The value at a key given as text, or `never`. `Hole` joins an item of an array, which may not be there. */
export type At<T, Key, Hole = undefined> = Key extends keyof T
  ? T[Key]
  : Key extends `${infer Index extends number}`
    ? [T] extends [readonly unknown[]]
      ? number extends T['length']
        ? T[number] | Hole
        : never
      : Index extends keyof T
        ? T[Index]
        : never
    : never;

export type HasKey<T, Key> = Key extends '__proto__'
  ? false
  : Key extends keyof T
    ? true
    : [At<T, Key>] extends [never]
      ? false
      : true;

export type KeyNames<T> = [T] extends [readonly unknown[]]
  ? Or<keyof T & `${number}`, '0'> | 'length'
  : Quoted<keyof T>;

export type MayBeAbsent<T> = 0 extends 1 & T ? false : [Extract<T, Nil>] extends [never] ? false : true;

/** The type that reading a path gives. */
export type Read<T, Path> = Path extends Compound
  ? Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? Mark extends ''
      ? At<T, Key>
      : Read<NonNullable<At<T, Key>>, Rest> | ([Mark, MayBeAbsent<At<T, Key>>] extends ['?.', true] ? undefined : never)
    : never
  : At<T, Path>;

/** The type that the end of a path holds, once its parents are there. */
export type Slot<T, Path> = Path extends Compound
  ? Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? Mark extends ''
      ? At<T, Key, never>
      : Slot<NonNullable<At<T, Key>>, Rest>
    : never
  : At<T, Path, never>;

type Side = 'source' | 'target';

/** `never` for a good path. For a bad one, a sentence and the paths that would be right at the step that failed. */
export type PathProblem<
  T,
  Path,
  On extends Side = 'source',
  Reads = On extends 'source' ? true : false,
> = string extends Path
  ? Problem<'a path must be a literal, so that it can be checked'>
  : Path extends Compound | '__proto__'
    ? Walk<T, Path, '', On, Reads>
    : Path extends keyof T
      ? never
      : Walk<T, Path, '', On, Reads>;

type Walk<T, Path, Done extends string, On extends Side, Reads> = Path extends unknown
  ? Split<Path> extends [infer Key extends string, infer Mark extends string, infer Rest extends string]
    ? HasKey<T, Key> extends false
      ? `${Done}${KeyNames<Until<Key, T>>}` | Problem<`the ${On} has no '${Done}${Key}'`>
      : BuildsArray<T, Path, Key, Done, On> extends true
        ? Problem<`'${Done}${Key}' would build an array: write '${Done}["${Key}"]'`>
        : Mark extends ''
          ? never
          : [Mark, Reads, MayBeAbsent<At<T, Key>>] extends ['.', true, true]
            ? Problem<`'${Done}${Key}' may be absent: write '${Done}${Quoted<Key>}?.${Rest}'`>
            : Walk<NonNullable<At<T, Key>>, Rest, `${Done}${Quoted<Key>}${Mark}`, On, Reads>
    : never
  : never;

/** Types are gone at run time, so the path alone says whether a parent is an array: bare digits mean that it is. */
type BuildsArray<T, Path, Key, Done, On> = [On, Key] extends ['target', `${bigint}`]
  ? Done extends ''
    ? false
    : Path extends `["${string}`
      ? false
      : [T] extends [readonly unknown[]]
        ? false
        : true
  : false;

/** The type of a parameter that takes a path to read. Editors take their completions from it. */
export type PathArg<T, Path, Fault = PathProblem<T, Path>> = [Fault] extends [never] ? Path : Fault;
