import type { IsInstance } from '../../core/inside.js';
import type { Many } from '../../core/many.js';
import type { Flat, Problem } from '../../util/type-tools.js';
import type { IsNoPart, NoPart, PromiseMembers, SyncMembers } from './flow.js';
import type { Besides } from './merge-source.js';
import type { Transformer, Uninferred } from './transformer.js';

/** The result that is asked of a part: its own, if that is an object of fields. */
type CheckedFields<Out, Strict, Value = Awaited<Out>> = 0 extends 1 & Value
  ? Out
  : [Extract<Value, Many<unknown>>] extends [never]
    ? [Exclude<Value, object> | Extract<Value, Iterable<unknown>>] extends [never]
      ? Strict extends true
        ? OwnFields<Out, Value>
        : Out
      : Problem<'a part of merge must give an object of fields'>
    : Problem<'this part adds objects, which would be lost: wrap its result in getPrimary'>;

type OwnFields<Out, Value> =
  true extends IsInstance<Value>
    ? Problem<'only the own fields of this instance would be copied: give a plain object, or spread it'>
    : Out;

type MergePart<In, Out, Ctx, Strict> = (input: In, ctx: Ctx) => CheckedFields<Out, Strict>;

/**
 * The later object wins. Where its key is optional, the earlier value may show through.
 *
 *     Join<{ a: 1; b: 1 }, { a: 2; b?: 2 }>  // { a: 2; b: 1 | 2 | undefined }
 */
type Join<Earlier, Later> = Earlier extends unknown
  ? Later extends unknown
    ? Flat<
        {
          [Key in keyof Earlier as Key extends keyof Later
            ? IsOptional<Later, Key> extends true
              ? Key
              : never
            : Key]: Earlier[Key] | (Key extends keyof Later ? Later[Key] : never);
        } & {
          [Key in keyof Later]:
            | Later[Key]
            | (IsOptional<Later, Key> extends true ? Earlier[Key & keyof Earlier] : never);
        }
      >
    : never
  : never;

type IsOptional<T, Key extends keyof T> = Record<never, never> extends Pick<T, Key> ? true : false;

/**
 * `Timing` gains `'may wait'` from a part that may give a promise, and `'waits'` from one that
 * always does.
 */
type Merged<Outs, Joined = unknown, Timing = never> = Outs extends [infer Out, ...infer Rest]
  ? IsNoPart<Out> extends true
    ? Merged<[], Joined, Timing>
    : Merged<Rest, Join<Joined, Awaited<Out>>, Timing | TimingOf<Out>>
  : 'waits' extends Timing
    ? Promise<Joined>
    : 'may wait' extends Timing
      ? Joined | Promise<Joined>
      : Joined;

type TimingOf<Out> = [PromiseMembers<Out>] extends [never]
  ? never
  : [SyncMembers<Out>] extends [never]
    ? 'waits'
    : 'may wait';

/**
 * Part n gives `On`, needs the context `Cn`, and has the type `Pn`. No value is a `Pn & undefined`:
 * that member only lets `Pn` be inferred. Nothing infers `Called`, which `Besides` waits for.
 */
export interface Merge<Strict = false> {
  // biome-ignore lint/style/useShorthandFunctionType: editors show an interface by its short name
  <
    In,
    O1 = NoPart,
    O2 = NoPart,
    O3 = NoPart,
    O4 = NoPart,
    O5 = NoPart,
    O6 = NoPart,
    O7 = NoPart,
    O8 = NoPart,
    C1 = unknown,
    C2 = unknown,
    C3 = unknown,
    C4 = unknown,
    C5 = unknown,
    C6 = unknown,
    C7 = unknown,
    C8 = unknown,
    P1 = NoPart,
    P2 = NoPart,
    P3 = NoPart,
    P4 = NoPart,
    P5 = NoPart,
    P6 = NoPart,
    P7 = NoPart,
    P8 = NoPart,
    Called = true,
  >(
    part1: MergePart<In & Besides<In, [P1], Called>, O1, C1, Strict> | (P1 & undefined),
    part2: MergePart<In & Besides<In, [P1, P2], Called>, O2, C2, Strict> | (P2 & undefined),
    part3?: MergePart<In & Besides<In, [P1, P2, P3], Called>, O3, C3, Strict> | (P3 & undefined),
    part4?:
      | MergePart<In & Besides<In, [P1, P2, P3, P4], Called>, O4, C4, Strict>
      | (P4 & undefined),
    part5?:
      | MergePart<In & Besides<In, [P1, P2, P3, P4, P5], Called>, O5, C5, Strict>
      | (P5 & undefined),
    part6?:
      | MergePart<In & Besides<In, [P1, P2, P3, P4, P5, P6], Called>, O6, C6, Strict>
      | (P6 & undefined),
    part7?:
      | MergePart<In & Besides<In, [P1, P2, P3, P4, P5, P6, P7], Called>, O7, C7, Strict>
      | (P7 & undefined),
    part8?:
      | MergePart<In & Besides<In, [P1, P2, P3, P4, P5, P6, P7, P8], Called>, O8, C8, Strict>
      | (P8 & undefined),
  ): Transformer<
    In & Besides<In, [P1, P2, P3, P4, P5, P6, P7, P8], Called>,
    Uninferred<Merged<[O1, O2, O3, O4, O5, O6, O7, O8]>>,
    Uninferred<C1 & C2 & C3 & C4 & C5 & C6 & C7 & C8>
  >;
}
