import type { Many } from '../../core/many.js';
import type { Flat, Problem } from '../../util/type-tools.js';
import type { IsNone, None, Promised, Prompt } from './flow.js';
import type { Final, Transformer } from './transformer.js';

/** The result that is asked of a part: its own, if that is an object of fields. */
type Fields<Out, Strict, Got = Awaited<Out>> = 0 extends 1 & Got
  ? Out
  : [Extract<Got, Many<unknown>>] extends [never]
    ? [Exclude<Got, object> | Extract<Got, Iterable<unknown>>] extends [never]
      ? Strict extends true
        ? OwnFields<Out, Got>
        : Out
      : Problem<'a part of merge must give an object of fields'>
    : Problem<'this part adds objects, which would be lost: wrap its result in getPrimary'>;

type OwnFields<Out, Got> =
  true extends HasHiddenMembers<Got>
    ? Problem<'only the own fields of this instance would be copied: give a plain object, or spread it'>
    : Out;

/**
 * Whether a copy of the own fields may lack something: true of `class { save() {} }` and of
 * `class { #id = 1 }`. Only the type of an object literal fits a `Record`, and its functions are own.
 */
type HasHiddenMembers<Value> =
  Value extends Record<string, unknown>
    ? false
    : Flat<Value> extends Value
      ? HasMethod<Value, keyof Value>
      : true;

type HasMethod<Value, Key extends keyof Value> = Key extends unknown
  ? 0 extends 1 & Value[Key]
    ? false
    : Value[Key] extends (...values: never) => unknown
      ? true
      : false
  : never;

type MergePart<In, Out, Ctx, Strict> = (input: In, ctx: Ctx) => Fields<Out, Strict>;

/**
 * The later object wins. Where its key is optional, the earlier value may show through.
 *
 *     Join<{ a: 1; b: 1 }, { a: 2; b?: 2 }>  // { a: 2; b: 1 | 2 | undefined }
 */
type Join<Early, Late> = Early extends unknown
  ? Late extends unknown
    ? Flat<
        {
          [Key in keyof Early as Key extends keyof Late
            ? IsOptional<Late, Key> extends true
              ? Key
              : never
            : Key]: Early[Key] | (Key extends keyof Late ? Late[Key] : never);
        } & {
          [Key in keyof Late]:
            | Late[Key]
            | (IsOptional<Late, Key> extends true ? Early[Key & keyof Early] : never);
        }
      >
    : never
  : never;

type IsOptional<T, Key extends keyof T> = Record<never, never> extends Pick<T, Key> ? true : false;

/** `Timing` gains `'may wait'` from a part that may give a promise, and `'waits'` from one that always does. */
type Merged<Outs, Whole = unknown, Timing = never> = Outs extends [infer Out, ...infer Rest]
  ? IsNone<Out> extends true
    ? Merged<[], Whole, Timing>
    : Merged<Rest, Join<Whole, Awaited<Out>>, Timing | TimingOf<Out>>
  : 'waits' extends Timing
    ? Promise<Whole>
    : 'may wait' extends Timing
      ? Whole | Promise<Whole>
      : Whole;

type TimingOf<Out> = [Promised<Out>] extends [never]
  ? never
  : [Prompt<Out>] extends [never]
    ? 'waits'
    : 'may wait';

/** Part n gives `On` and needs the context `Cn`. */
export interface Merge<Strict = false> {
  // biome-ignore lint/style/useShorthandFunctionType: editors show an interface by its name, not its eight parts
  <
    In,
    O1 = None,
    O2 = None,
    O3 = None,
    O4 = None,
    O5 = None,
    O6 = None,
    O7 = None,
    O8 = None,
    C1 = unknown,
    C2 = unknown,
    C3 = unknown,
    C4 = unknown,
    C5 = unknown,
    C6 = unknown,
    C7 = unknown,
    C8 = unknown,
  >(
    part1: MergePart<In, O1, C1, Strict>,
    part2: MergePart<In, O2, C2, Strict>,
    part3?: MergePart<In, O3, C3, Strict>,
    part4?: MergePart<In, O4, C4, Strict>,
    part5?: MergePart<In, O5, C5, Strict>,
    part6?: MergePart<In, O6, C6, Strict>,
    part7?: MergePart<In, O7, C7, Strict>,
    part8?: MergePart<In, O8, C8, Strict>,
  ): Transformer<
    In,
    Final<Merged<[O1, O2, O3, O4, O5, O6, O7, O8]>>,
    Final<C1 & C2 & C3 & C4 & C5 & C6 & C7 & C8>
  >;
}
