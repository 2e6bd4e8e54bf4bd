import type { Place, Read } from '../../core/path-types.js';
import type { IsUnion, Opaque } from '../../core/type-tools.js';
import type { PassThrough } from './converter.js';
import type { TwoWay } from './pair.js';
import type { Noted } from './rule.js';

declare const patching: unique symbol;

/**
 * What `patchOf` must know of a converter: the target paths that a patch leaves out, since a bare function sets them,
 * and the source paths that a patch must give whole, since a function reads them. `*` stands for the whole source.
 */
export interface PatchNotes<LeftOut, Whole> {
  readonly [patching]?: { readonly leftOut: LeftOut; readonly whole: Whole };
}

type Notes<Step> = typeof patching extends keyof Step
  ? NonNullable<Step[typeof patching]>
  : { leftOut: never; whole: never };
export type LeftOutOf<Step> =
  Notes<Step> extends { readonly leftOut: infer Paths extends string } ? Paths : never;
export type WholeOf<Step> =
  Notes<Step> extends { readonly whole: infer Paths extends string } ? Paths : never;

/** Whether a patch may give part of a value: a plain object that is always there, and of one shape. */
export type IsPatchable<T> = [T] extends [Opaque | readonly unknown[]]
  ? false
  : [T] extends [object]
    ? true extends IsUnion<T>
      ? false
      : string extends keyof T
        ? false
        : [Extract<T[keyof T], (...values: never) => unknown>] extends [never]
          ? true
          : false
    : false;

/** A codec or a sequence has no rules from which to derive a patch, so a patch must give it a whole object. */
export type TakesWhole<Wire, Domain> = true extends IsPatchable<Wire> | IsPatchable<Domain>
  ? TwoWay<PatchNotes<never, '*'>, PatchNotes<never, '*'>>
  : unknown;

type WholeNote<From, Path> = Path extends unknown
  ? IsPatchable<Read<From, Path>> extends true
    ? `whole ${Place<Path>}`
    : never
  : never;

/** The notes of a field that has a step. A nested converter becomes a patch too, and brings its own notes. */
// Through a parameter and a condition, equal notes are one type. With a type for each field, the cost is quadratic.
export type StepNotes<From, Key, Paths, Step, Notes = NotesFor<From, Key, Paths, Step>> = [
  Paths,
] extends [unknown]
  ? ForPatch<Notes>
  : never;

/** In generic code these notes may stay undecided. Inside an object, they do not hold up the check of the list. */
export interface ForPatch<Notes> {
  readonly forPatch: Notes;
}

type NotesFor<From, Key, Paths, Step> = Paths extends readonly (infer Path)[]
  ? WholeNote<From, Path>
  : 'safe' extends keyof Step
    ? keyof PassThrough extends keyof Step
      ? never
      : [
            | Extract<Key, `${string}?.${string}`>
            | Extract<WholeOf<Step>, '*'>
            | Extract<keyof Step, '~standard'>,
          ] extends [never]
        ? `computed ${Place<Key>}.${LeftOutOf<Step>}` | `whole ${Place<Paths>}.${WholeOf<Step>}`
        : WholeNote<From, Paths>
    : WholeNote<From, Paths>;

/** Adds the notes to a converter's type, unless there are none. */
export type WithPatchNotes<
  Made,
  RuleNotes,
  Own =
    | Extract<RuleNotes, `${'computed' | 'maybe'} ${string}`>
    | Extract<RuleNotes, ForPatch<unknown>>['forPatch'],
> = Made &
  ([Own] extends [never]
    ? unknown
    : PatchNotes<Noted<Own, 'computed'> | Noted<Own, 'maybe'>, Noted<Own, 'whole'>>);
