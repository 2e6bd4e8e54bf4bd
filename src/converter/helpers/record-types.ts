// An interface does not fit a dictionary, nor the reverse. Where the place of a `record` shows that
// it maps one, its type has the keys of the source, as its result does.

import type { IsInstance, IsOneObject, KindOf, Literal } from '../../core/inside.js';
import type { MayBePromise, Nil } from '../../util/type-tools.js';
import type { Callable, Converter, PassesOf } from '../types/converter.js';
import type { TwoWay } from '../types/pair.js';
import type { Inner, Trailing, Wrapper } from './wrapper-types.js';

type IsInterface<T> = [IsOneObject<T>, IsInstance<T>] extends [true, false]
  ? [T] extends [Literal]
    ? false
    : true
  : false;

/** What is expected of a step, less the absent values and promises that any step may give. */
type Expected<Result> = Exclude<Result, Nil | PromiseLike<unknown>>;

/** Rules a signature out unless the source or the target is an interface. */
type IfInterface<Source, Result> = [KindOf<Source>, IsInstance<Source>] extends [
  'object' | 'dictionary',
  false,
]
  ? true extends IsInterface<Source> | FillsInterface<Source, Expected<Result>>
    ? Trailing['record']
    : [never]
  : [never];

type FillsInterface<Source, Target> = keyof Source extends
  | keyof Target
  | (string extends keyof Source ? PropertyKey : never)
  ? IsInterface<Target>
  : false;

/** An optional key that is absent gives the step nothing. */
type ValueOf<Source> = Required<Source>[keyof Source];

type Keyed<Keys, Value> = { -readonly [Key in keyof Keys]: Value } & {};

type KeyedStep<Source, Out, Ctx> =
  MayBePromise<Out> extends true
    ? Callable<Source, Keyed<Source, Awaited<Out>> | Promise<Keyed<Source, Awaited<Out>>>, Ctx>
    : Converter<Source, Keyed<Source, Out>, Ctx>;

/** The way back has the keys of the target. */
type KeyedReverse<Target, Reverse> = Reverse extends (value: infer In, ctx: infer Ctx) => infer Out
  ? KeyedStep<Keyed<Target, In>, Out, Ctx>
  : never;

/** The last branch is never taken. From it, the field's source and target are inferred. */
type KeyedRecord<Source, Result, Out, Ctx, Step> = [Step] extends [unknown]
  ? 'reverse' extends keyof Step
    ? TwoWay<
        NoInfer<KeyedStep<Source, Out, Ctx>> & PassesOf<Step>,
        KeyedReverse<Expected<Result>, Step['reverse' & keyof Step]> & PassesOf<Step>
      >
    : NoInfer<KeyedStep<Source, Out, Ctx>>
  : (source: Source, ctx: Ctx) => Result;

interface RecordOfInterface {
  // biome-ignore lint/style/useShorthandFunctionType: only an interface can be extended
  <Source, Result, Out, Ctx, Step>(
    step: Step & Inner<'record', NoInfer<ValueOf<Source>>, Out, Ctx>,
    ...proof: NoInfer<IfInterface<Source, Result>>
  ): KeyedRecord<Source, Result, Out, Ctx, Step>;
}

export interface RecordWrapper extends RecordOfInterface, Wrapper<'record'> {}
