// An interface does not fit a dictionary, nor the reverse. Where the place of a `record` shows that
// it maps one, its type has the keys of the source, as its result does.

import type { IsInstance, IsOneObject, KindOf, Literal } from '../../core/inside.js';
import type { MayBePromise, Nil } from '../../util/type-tools.js';
import type { Callable, Converter, PassesOf } from '../types/converter.js';
import type { TwoWay } from '../types/pair.js';
import type { Expected, Inner, Trailing, WrappedDirection, Wrapper } from './wrapper-types.js';

type IsInterface<T> = [IsOneObject<T>, IsInstance<T>] extends [true, false]
  ? [T] extends [Literal]
    ? false
    : true
  : false;

/** What a field takes, less the absent values and promises that any step may give. */
type Present<Result> = Exclude<Result, Nil | PromiseLike<unknown>>;

/** Whether the source or the target is an interface. With no place to go by, both are `never`. */
type IsKeyed<Source, Result> = [Source] extends [never]
  ? false
  : [KindOf<Source>, IsInstance<Source>] extends ['object' | 'dictionary', false]
    ? true extends IsInterface<Source> | FillsInterface<Source, Present<Result>>
      ? true
      : false
    : false;

/** A dictionary may have any of the target's keys. Another source must have no others. */
type FillsInterface<Source, Target> = string extends keyof Source
  ? IsInterface<Target>
  : keyof Source extends keyof Target
    ? IsInterface<Target>
    : false;

/** An optional key that is absent gives the step nothing. Nothing is inferred through an index. */
type Values<T> = Required<T>[keyof T];

type Keyed<Keys, Value> = { -readonly [Key in keyof Keys]: Value } & {};

type KeyedStep<Source, Out, Ctx> =
  MayBePromise<Out> extends true
    ? Callable<Source, Keyed<Source, Awaited<Out>> | Promise<Keyed<Source, Awaited<Out>>>, Ctx>
    : Converter<Source, Keyed<Source, Out>, Ctx>;

/** The way back has the keys of the target. */
type KeyedReverse<Target, Reverse> = Reverse extends (value: infer In, ctx: infer Ctx) => infer Out
  ? KeyedStep<Keyed<Target, In>, Out, Ctx>
  : never;

/**
 * This signature is tried first, and so types an inline step even where another one is then taken.
 * Without an interface, it must do that just as the first one of `Wrapper` does.
 */
type KeyedInner<Source, Result, In, Out, Ctx, Step> =
  IsKeyed<Source, Result> extends true
    ?
        | Inner<'record', Values<Source>, Expected<Values<Present<Result>>>, Ctx>
        | (Step & Inner<'record', Values<Source>, Out, Ctx>)
    : Inner<'record', In, Expected<Out>, Ctx> | (Step & Inner<'record', In, Out, Ctx>);

/** The last branch is never taken. From it, the field's types are inferred. */
type KeyedRecord<Source, Result, In, Out, Ctx, Step> = [Step] extends [unknown]
  ? 'reverse' extends keyof Step
    ? TwoWay<
        NoInfer<KeyedStep<Source, Out, Ctx>> & PassesOf<Step>,
        KeyedReverse<Present<Result>, Step['reverse' & keyof Step]> & PassesOf<Step>
      >
    : NoInfer<KeyedStep<Source, Out, Ctx>>
  : ((source: Source, ctx: Ctx) => Result) & WrappedDirection<'record', Step, In, Out, Ctx>;

interface RecordOfInterface {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface can be extended
  <Source, Result, In, Out, Ctx, Step = never>(
    step: KeyedInner<Source, Result, In, Out, Ctx, Step>,
    ...proof: IsKeyed<Source, Result> extends true ? Trailing['record'] : [never]
  ): KeyedRecord<Source, Result, In, Out, Ctx, Step>;
}

export interface RecordWrapper extends RecordOfInterface, Wrapper<'record'> {}
