import type { Leak } from '../../converter/types/leak.js';
import type { IsPatchable } from '../../converter/types/patch-notes.js';
import type { FirstProblem } from '../../pair/types/rows.js';
import type { DeepPartial, Flat, IsAny, IsSame, IsUnion } from '../../util/type-tools.js';
import type { HasFields } from './patch.js';

// What `mapwright/strict` checks of the patch that `applyPatch` or `assignPatch` is given.

/** How a patch is applied. Only in place can it give part of an instance. */
type Mode = 'copy' | 'in place';

/**
 * `Allowed` if the patch has no problem, or else the sentence. The last branch is never taken: it
 * has `Given` inferred, while a literal is still held to `Allowed`, which catches a mistyped key.
 */
export type CheckedPatch<
  Target,
  Allowed,
  Given,
  How extends Mode,
  Sentence = PatchProblem<Target, Allowed, Given, How>,
> = [Sentence] extends [never]
  ? NoInfer<Allowed>
  : [Sentence] extends [string]
    ? NoInfer<Sentence>
    : Given;

/**
 * A patch of the very type that is asked for leaves at once, so that generic code compiles. A union
 * must not: `Joined` and `MemberWise` differ for it, and unlike `IsUnion` are equal for a generic.
 */
type PatchProblem<
  Target,
  Allowed,
  Given,
  How,
  Joined = Pick<Target, keyof Target>,
  MemberWise = { [Key in keyof Target]: Target[Key] },
> =
  IsSame<Given, Allowed> extends true
    ? IsSame<Joined, MemberWise> extends true
      ? never
      : FirstProblem<[MemberProblem<Target, Given>]>
    : IsAny<Given> extends true
      ? never
      : FirstProblem<
          [
            // A patch is copied key by key, so `Flat` keeps it from passing as a subclass.
            StrayKey<Leak<Flat<Given>, Target, true, How>>,
            MemberProblem<Target, Writable<Given>>,
            FieldProblem<Target, Writable<Given>, How>,
          ]
        >;

type StrayKey<Path> = Path extends `.${infer Key}`
  ? `'${Key}' does not exist in the target, and would be written to it: leave it out, or annotate the patch as a Patch`
  : never;

/**
 * A literal is inferred as `const` to keep its tags. This undoes the rest: `readonly [1]` is `[1]`.
 */
type Writable<Value> = Value extends readonly unknown[]
  ? number extends Value['length']
    ? Value
    : { -readonly [Index in keyof Value]: Writable<Value[Index]> }
  : Value extends Record<string, unknown>
    ? { [Key in keyof Value]: Writable<Value[Key]> }
    : Value;

/**
 * A patch of a union must be a whole member, or suit whichever member is stored.
 *
 *     MemberProblem<Circle | Square, { kind: 'square' }>  // "the patch may change 'kind'…"
 */
type MemberProblem<Target, Given> =
  true extends IsUnion<Target>
    ? Given extends Target
      ? never
      : `the patch may change '${UnsuitedKey<Target, Given>}' to that of another member of the union: give the whole value, or narrow the target`
    : never;

type UnsuitedKey<Member, Given> = Member extends unknown
  ? {
      [Key in keyof Given & keyof Member & string]: Given[Key] extends
        | DeepPartial<Member[Key]>
        | undefined
        ? never
        : Key;
    }[keyof Given & keyof Member & string]
  : never;

type MostLevels = 5;

/**
 * The sentences for the fields that a patch would leave without their type.
 *
 *     FieldProblem<{ name: string }, { name: string | undefined }, 'copy'>  // "'name' would be…"
 */
type FieldProblem<
  Target,
  Given,
  How,
  Prefix extends string = '',
  Depth extends 0[] = [],
> = Depth['length'] extends MostLevels
  ? never
  : Given extends object
    ? KeyProblem<Target, Given, keyof Given & keyof Target, How, Prefix, [...Depth, 0]>
    : never;

type KeyProblem<
  Target,
  Given,
  Key extends keyof Given & keyof Target,
  How,
  Prefix extends string,
  Depth extends 0[],
> = Key extends string
  ? IsAny<Given[Key]> extends true
    ? never
    : [Given[Key]] extends [Target[Key]]
      ? never
      : Removes<Given, Key, Target[Key]> extends true
        ? `'${Prefix}${Key}' may be undefined, so it would be removed: leave the key out, or declare it optional in the patch`
        : TakesPart<Target[Key], How> extends true
          ? FieldProblem<Target[Key], Given[Key], How, `${Prefix}${Key}.`, Depth>
          : PartProblem<Target[Key], Exclude<Given[Key], undefined>, `${Prefix}${Key}`>
  : never;

/** An optional key counts as absent. Under `exactOptionalPropertyTypes` the compiler checks it. */
type Removes<Given, Key extends keyof Given, Stored> = undefined extends Stored
  ? false
  : Record<never, never> extends Pick<Given, Key>
    ? false
    : undefined extends Given[Key]
      ? true
      : false;

type TakesPart<Stored, How> = How extends 'copy' ? IsPatchable<Stored> : HasFields<Stored>;

/** A value that is wrong in some other way is left to the compiler's own message. */
type PartProblem<Stored, Value, Path extends string> = [Value] extends [Stored]
  ? never
  : [Value] extends [DeepPartial<Stored>]
    ? `'${Path}' cannot be patched in part, as the stored one may be absent or of another shape: give the whole value`
    : never;
