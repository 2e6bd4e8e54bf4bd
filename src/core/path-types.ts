import type { DeclaredKey, IsUnion, Nil, Or, Problem, Until } from '../util/type-tools.js';
import type { At, Objects, Position } from './inside.js';

// Paths are checked one segment at a time, and never listed: a recursive type has no end of them.

/**
 * The first segment of a path, as `[key, mark, rest]`. The mark is `.`, `?.`, or empty at the end.
 *
 *     Split<'home?.geo.lat'>  // ['home', '?.', 'geo.lat']
 */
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
export type Quoted<Key> = Key extends string | number
  ? Key extends Compound | ''
    ? `["${Key}"]`
    : `${Key}`
  : never;

/**
 * One spelling for all the paths to one place: no `?`, and quotes only where they are needed.
 *
 *     Canonical<'["home"]?.city'>  // 'home.city'
 */
export type Canonical<Path> = Path extends Compound
  ? Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? Mark extends ''
      ? Quoted<Key>
      : `${Quoted<Key>}.${Canonical<Rest>}`
    : never
  : Path & string;

/** The first key of a path. */
export type Head<Path> = Path extends Compound ? Split<Path>[0] & string : Path & string;

/**
 * The keys of `T` that are paths as they stand. Most paths are one, and leave each check at once.
 * Most types have no other keys, which an intersection shows without a visit to each.
 */
export type PlainKey<T> = [keyof T & (NotPlain | number | symbol)] extends [never]
  ? keyof T
  : Exclude<DeclaredKey<T>, NotPlain>;

type NotPlain = Compound | '__proto__';

export type IsPlainKey<T, Path> = Path extends PlainKey<T> ? true : false;

export type HasKey<T, Key> = Key extends '__proto__'
  ? false
  : Key extends keyof T
    ? true
    : [At<T, Key>] extends [never]
      ? false
      : true;

export type MayBeAbsent<T> = 0 extends 1 & T
  ? false
  : [Extract<T, Nil>] extends [never]
    ? false
    : true;

/** With `Strict`, a key that only an index signature covers may be missing. */
type ReadKey<T, Key, Strict> = Strict extends true
  ? Key extends `${DeclaredKey<T> & (string | number)}`
    ? At<T, Key>
    : At<T, Key> | undefined
  : At<T, Key>;

/**
 * The type that reading a path gives.
 *
 *     Read<{ home?: { city: string } }, 'home?.city'>  // string | undefined
 */
export type Read<T, Path, Strict = false> = Path extends Compound
  ? Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? Mark extends ''
      ? ReadKey<T, Key, Strict>
      : ReadBelow<ReadKey<T, Key, Strict>, Mark, Rest, Strict>
    : never
  : ReadKey<T, Path, Strict>;

/** The condition keeps this name out of a message and a hover. */
type ReadBelow<Parent, Mark, Rest, Strict> = [Mark, MayBeAbsent<Parent>] extends ['?.', true]
  ? Read<NonNullable<Parent>, Rest, Strict> | undefined
  : Read<NonNullable<Parent>, Rest, Strict>;

/** What a key of a target takes, in whichever of its members have that key. */
export type TargetAt<T, Key> = T extends object ? At<T, Key, never> : never;

/**
 * The type that the end of a target path takes.
 *
 *     TargetValue<{ home: '' | null | { city: string } }, 'home.city'>  // string
 */
export type TargetValue<T, Path> = Path extends Compound
  ? Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? Mark extends ''
      ? TargetAt<T, Key>
      : TargetValue<TargetAt<T, Key>, Rest>
    : never
  : TargetAt<T, Path>;

/** Whether a target path sets a key of an object that is one of several kinds. */
export type CrossesUnion<T, Path> =
  true extends IsUnion<Objects<T>>
    ? true
    : Split<Path> extends [infer Key, '.' | '?.', infer Rest]
      ? CrossesUnion<TargetAt<T, Key>, Rest>
      : false;

/**
 * A key that does not exist. Editors complete from the choices. The compiler prints this alias, and
 * so the sentence first, where it would cut a long union short.
 */
export type NoSuchKey<Sentence extends string, Choices> = Choices | Problem<Sentence>;

type KeyNames<T> = [T] extends [readonly unknown[]]
  ? Or<Position<T>, '0'> | 'length'
  : Quoted<keyof T>;

type NotLiteral = 'a path must be a literal, so that it can be checked';

/** `never` for a path that can be read, and otherwise the problem at the segment that failed. */
export type SourceProblem<T, Path, Strict = false> = string extends Path
  ? Problem<NotLiteral>
  : IsPlainKey<T, Path> extends true
    ? never
    : WalkSource<T, Path, '', Strict>;

type WalkSource<T, Path, Done extends string, Strict> = Path extends unknown
  ? Split<Path> extends [
      infer Key extends string,
      infer Mark extends string,
      infer Rest extends string,
    ]
    ? HasKey<T, Key> extends false
      ? NoSuchKey<`the source has no '${Done}${Key}'`, `${Done}${KeyNames<T>}`>
      : Mark extends ''
        ? never
        : [Mark, MayBeAbsent<ReadKey<T, Key, Strict>>] extends ['.', true]
          ? Problem<`'${Done}${Key}' may be absent: write '${Done}${Quoted<Key>}?.${Rest}'`>
          : WalkSource<NonNullable<At<T, Key>>, Rest, `${Done}${Quoted<Key>}${Mark}`, Strict>
    : never
  : never;

/** `never` for a path that can be written, and otherwise the problem at the segment that failed. */
export type TargetProblem<T, Path> = string extends Path
  ? Problem<NotLiteral>
  : IsPlainKey<T, Path> extends true
    ? never
    : WalkTarget<Objects<T>, Path, ''>;

export type AnyHasKey<T, Key> = true extends (T extends unknown ? HasKey<T, Key> : never)
  ? true
  : false;

type AnyKeyName<T> = T extends unknown ? KeyNames<T> : never;

type WalkTarget<T, Path, Done extends string> = Path extends unknown
  ? Split<Path> extends [
      infer Key extends string,
      infer Mark extends string,
      infer Rest extends string,
    ]
    ? AnyHasKey<T, Key> extends false
      ? NoSuchKey<`the target has no '${Done}${Key}'`, `${Done}${AnyKeyName<T>}`>
      : BuildsArray<T, Path, Key, Done> extends true
        ? Problem<`'${Done}${Key}' would build an array: write '${Done}["${Key}"]'`>
        : Mark extends ''
          ? never
          : WalkTarget<Objects<TargetAt<T, Key>>, Rest, `${Done}${Quoted<Key>}${Mark}`>
    : never
  : never;

/** Types are gone at run time, so bare digits in the path alone say that a parent is an array. */
type BuildsArray<T, Path, Key, Done> = Key extends `${bigint}`
  ? Done extends ''
    ? false
    : Path extends `["${string}`
      ? false
      : [Extract<T, readonly unknown[]>] extends [never]
        ? true
        : false
  : false;

/** What was given, or else the problem with it. */
export type OrProblem<Given, Found> = [Found] extends [never] ? Given : Found;

/**
 * The type of a parameter: what was given, or else the `problem` of its check. A check is an
 * interface, so that it runs only once the argument is known. The compiler searches the type of a
 * parameter for something to infer, and in an alias that search costs more than the check does.
 */
export type Argument<Given, Check> =
  Until<Given, Check> extends { problem: never }
    ? Given
    : Until<Given, Check> extends { problem: infer Found }
      ? Found
      : never;

/** As `Argument`, for a rest parameter. */
export type Arguments<Given extends unknown[], Check> = [Given, Check] extends [
  unknown,
  { problem: never },
]
  ? Given
  : [Given, Check] extends [unknown, { problem: infer Found extends unknown[] }]
    ? Found
    : never;

interface SourceCheck<in out T, in out Path, in out Strict> {
  problem: SourceProblem<T, Path, Strict>;
}

/** The type of a parameter that takes a path to read. Editors take their completions from it. */
export type PathArg<T, Path, Strict = false> = Argument<Path, SourceCheck<T, Path, Strict>>;
