import type { IsOneObject } from '../../core/inside.js';
import type { Canonical, Compound, Head, Read, Split, TargetAt } from '../../core/path-types.js';
import type { RequiredKey } from '../../util/type-tools.js';
import type { PassThrough } from './converter.js';
import type { TwoWay } from './pair.js';
import type { Tag, TakesContext } from './rule.js';

declare const patching: unique symbol;

/**
 * What `patchOf` must know of a converter: the target paths that a patch leaves out, since a bare
 * function sets them, and the source paths that a patch must give whole, since a function reads
 * them. `*` stands for the whole source. `InPart` is the target keys for which a patch may give
 * part of an object that it has to create. `Removed` is the required paths that a patch may remove.
 */
export interface PatchNotes<LeftOut, Whole, InPart = never, Removed = never> {
  readonly [patching]?: {
    readonly leftOut: LeftOut;
    readonly whole: Whole;
    readonly inPart: InPart;
    readonly removed: Removed;
  };
}

type Notes<Step> = typeof patching extends keyof Step
  ? NonNullable<Step[typeof patching]>
  : { leftOut: never; whole: never; inPart: never; removed: never };
export type LeftOutOf<Step> =
  Notes<Step> extends { readonly leftOut: infer Paths extends string } ? Paths : never;
export type WholeOf<Step> =
  Notes<Step> extends { readonly whole: infer Paths extends string } ? Paths : never;
export type PartialOf<Step> =
  Notes<Step> extends { readonly inPart: infer Keys extends string } ? Keys : never;
export type RemovedOf<Step> =
  Notes<Step> extends { readonly removed: infer Paths extends string } ? Paths : never;

/**
 * Whether a patch may give part of a value: a plain object that is always there, and of one shape.
 */
export type IsPatchable<T> =
  IsOneObject<T> extends true
    ? [Extract<T[keyof T], (...values: never) => unknown>] extends [never]
      ? true
      : false
    : false;

/**
 * A codec or a sequence has no rules from which to derive a patch, so a patch must give it a whole
 * object.
 */
export type TakesWhole<Wire, Domain> = true extends IsPatchable<Wire> | IsPatchable<Domain>
  ? TwoWay<PatchNotes<never, '*'>, PatchNotes<never, '*'>>
  : unknown;

type WholeNote<From, Path> = Path extends unknown
  ? IsPatchable<Read<From, Path>> extends true
    ? `${Tag['wholeInPatch']} ${Canonical<Path>}`
    : never
  : never;

/**
 * The notes of a field that has a step. A nested converter becomes a patch too, with its own notes.
 */
export type StepNotes<From, Key, Paths, Step> = Paths extends readonly (infer Path)[]
  ? WholeNote<From, Path>
  : 'safe' extends keyof Step
    ? keyof PassThrough extends keyof Step
      ? never
      : IsPatchedInParts<Key, Step> extends true
        ?
            | `${Tag['leftOutOfPatch']} ${Canonical<Key>}.${LeftOutOf<Step>}`
            | `${Tag['wholeInPatch']} ${Canonical<Paths>}.${WholeOf<Step>}`
            | ([PartialOf<Step>] extends [never] ? never : `${Tag['partialInPatch']} ${Head<Key>}`)
            | NestedRemovalNote<Key, Paths, RemovedOf<Step>>
        : WholeNote<From, Paths>
    : WholeNote<From, Paths>;

/** Behind `?.`, a nested converter is given the whole value, and runs its defaults. */
type NestedRemovalNote<Key, Path, Removed extends string> = Path extends `${string}?.${string}`
  ? never
  : `${Tag['removedByPatch']} ${Canonical<Key>}.${Removed}`;

/**
 * The note, under strict, of a field that may turn a given value into `undefined` for a required
 * key. A default makes that good in a conversion, but a patch runs none. `Step` is `never` for a
 * plain move.
 */
export type RemovalNote<From, Key, Paths, Step, Traits, Strict> = Strict extends true
  ? ForResult<
      Key,
      Tag['mayBeUndefined'] extends Traits
        ? Key extends `${string}?.${string}`
          ? never
          : MayLoseValue<From, Paths, Step> extends true
            ? `${Tag['removedByPatch']} ${Canonical<Key>}`
            : never
        : never
    >
  : never;

/** A move, or a helper such as `optional`, is taken to keep a value that is there. */
type MayLoseValue<From, Paths, Step> = [Paths] extends [never]
  ? false
  : HasNullParent<From, Paths> extends true
    ? true
    : [Step] extends [never]
      ? false
      : ['safe', undefined] extends [keyof Step, Read<From, Paths, true>]
        ? LosesNull<Read<From, Paths>, Step>
        : true;

type LosesNull<Source, Step> = null extends Source
  ? Step extends (...values: never) => infer Result
    ? null extends Awaited<Result>
      ? false
      : true
    : true
  : false;

type HasNullParent<From, Path> = Path extends `${infer Parent}?.${infer Rest}`
  ? null extends Read<From, Parent>
    ? true
    : HasNullParent<NonNullable<Read<From, Parent>>, Rest>
  : false;

/**
 * The note of a dotted target, under strict. With `field('geo.lat', 'lat')`, the patch `{ lat }`
 * gives a `geo` with no `lon`. A source behind `?.` is given whole, and so brings the other leaves.
 */
export type PartialNote<To, Key, Source, Strict> = Key extends Compound
  ? [Strict, Extract<Source, `${string}?.${string}`>] extends [true, never]
    ? ForResult<
        Key,
        BuildsPart<To, Key> extends true ? `${Tag['partialInPatch']} ${Head<Key>}` : never
      >
    : never
  : never;

/** Whether a path passes an object that may have to be created, and that needs some other key. */
type BuildsPart<T, Path, Creates = false> =
  Split<Path> extends [infer Key, infer Mark, infer Rest]
    ? (Creates extends true ? NeedsOtherKey<T, Key> : false) extends true
      ? true
      : Mark extends ''
        ? false
        : BuildsPart<
            TargetAt<T, Key>,
            Rest,
            IsPatchable<TargetAt<T, Key>> extends true ? Creates : true
          >
    : false;

type NeedsOtherKey<T, Key> = [Exclude<RequiredKey<Extract<T, object>>, Key>] extends [never]
  ? false
  : true;

type IsPatchedInParts<Key, Step> = [
  | Extract<Key, `${string}?.${string}`>
  | Extract<WholeOf<Step>, '*'>
  | Extract<keyof Step, '~standard'>,
] extends [never]
  ? true
  : false;

/**
 * Holds notes that shape only the converter's type. In generic code they may stay undecided, and
 * inside an object they do not hold up the check of the list.
 */
export interface ForPatch<Notes> {
  readonly forPatch: Notes;
}

/** Makes equal notes one type. With a type for each field, the cost would be quadratic. */
export type ForResult<Key, Notes> = [Key] extends [unknown] ? ForPatch<Notes> : never;

/** The notes of a list that shape the converter's type. */
export type ResultNotes<Notes> =
  Notes extends ForPatch<infer Held>
    ? Held
    : Extract<Notes, TakesContext | `${Tag['leftOutOfPatch'] | Tag['setsSometimes']} ${string}`>;
