import type { Naming } from '../../converter/types/sentence.js';
import type { BrandLike, IsNoData } from '../../core/inside.js';
import type { Many } from '../../core/many.js';
import type { AnyValue, IsSame, Opaque } from '../../util/type-tools.js';

// What `mapwright/strict` checks of the validators around a converter.

type MostLevels = 5;

/** The sentence for the keys of the source that an `input` validator does not hand on. */
export type InputProblem<Valid, Source> =
  `the input validator would drop the ${Naming<'key', WithoutDot<Dropped<Valid, Source>>>}: add to the validator, or annotate the converter with a narrower source type`;

type WithoutDot<Path> = Path extends `.${infer Rest}` ? Rest : never;

/**
 * The paths that `Source` declares and `Valid` lacks. Of a union, only members that `Valid` fits
 * count, since the validator refuses the others.
 *
 *     Dropped<{ home: { city: '' } }, { home: { city: ''; zip?: '' } }>  // '.home.zip'
 */
type Dropped<Valid, Source, Depth extends 0[] = []> =
  IsSame<Valid, Source> extends true
    ? never
    : Depth['length'] extends MostLevels
      ? never
      : unknown extends Valid | Source
        ? never
        : DroppedInside<Valid, Extract<Source, object>, [...Depth, 0]>;

type DroppedInside<Valid, Source, Depth extends 0[]> = Valid extends Opaque
  ? never
  : Valid extends readonly (infer Item)[]
    ? Dropped<Item, AnyValue<Source, number>, Depth>
    : Source extends unknown
      ? Valid extends Source
        ? DroppedAtKey<Valid, Source, keyof Source, Depth>
        : never
      : never;

type DroppedAtKey<Valid, Source, Key extends keyof Source, Depth extends 0[]> = Key extends string
  ? true extends IsNoData<Key, Source[Key]> | (Key extends BrandLike ? true : false)
    ? never
    : string extends Key
      ? `.*${Dropped<Valid[keyof Valid], Source[Key], Depth>}`
      : Key extends keyof Valid
        ? `.${Key}${Dropped<Valid[Key], Source[Key], Depth>}`
        : `.${Key}`
  : never;

/** The sentence for an `output` validator that would refuse every result. */
export type OutputProblem<Result, Accepted> = [Accepted] extends [never]
  ? never
  : true extends MayFit<Result extends Many<infer Primary> ? Primary : Result, Accepted>
    ? never
    : "the converter's result and the output validator's input do not fit: change one, or annotate the result as unknown";

/**
 * Includes `true` if some value has both types. A validator is there to narrow, so that is enough.
 *
 *     MayFit<{ id: string | null }, { id: 'a' }>  // true
 *     MayFit<{ id: string }, { id: number }>      // false
 */
type MayFit<Value, Accepted, Depth extends 0[] = []> = unknown extends Value | Accepted
  ? true
  : Depth['length'] extends MostLevels
    ? true
    : MembersMayFit<Value, Accepted, [...Depth, 0]>;

type MembersMayFit<Value, Accepted, Depth extends 0[]> = Value extends Accepted
  ? true
  : Accepted extends Value
    ? true
    : [Value, Accepted] extends [readonly (infer Item)[], readonly (infer AcceptedItem)[]]
      ? MayFit<Item, AcceptedItem, Depth>
      : [Extract<Value | Accepted, Opaque | readonly unknown[] | null | undefined>] extends [never]
        ? [UnfitKey<Value, Accepted, keyof Accepted, Depth>] extends [never]
          ? true
          : false
        : SharePrimitive<Value, Accepted>;

/** Two brands of `string` have values in common, though neither extends the other. */
type SharePrimitive<One, Other> = [One | Other] extends [string] | [number]
  ? [One & Other] extends [never]
    ? false
    : true
  : false;

type UnfitKey<Value, Accepted, Key extends keyof Accepted, Depth extends 0[]> = Key extends string
  ? string extends Key
    ? never
    : true extends MayFit<Key extends keyof Value ? Value[Key] : undefined, Accepted[Key], Depth>
      ? never
      : Key
  : never;
