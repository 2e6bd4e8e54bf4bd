import { assertFunction } from '../../core/issues.js';
import { type OwnStep, traitsOf, withShape } from '../../core/shape.js';
import type { MayBePromise } from '../../core/type-tools.js';
import { withSafe } from '../../engine/safe.js';
import type { Callable, Converter } from '../types/converter.js';

interface Takes<T> {
  each: readonly T[];
  record: Readonly<Record<string, T>>;
  optional: T | undefined;
  nullable: T | null;
}

interface Gives<T> {
  each: T[];
  record: Record<string, T>;
  optional: T | undefined;
  nullable: T | null;
}

interface Extra {
  each: [index: number];
  record: [key: string];
  optional: [];
  nullable: [];
}

type Kind = keyof Extra;

/** Rules an overload out unless the result may be a promise. A conditional result would stay open in generic code. */
export type IfPromise<Out> = MayBePromise<Out> extends true ? [] : [never];

/** A helper that applies a step inside some container. */
export interface Wrapper<K extends Kind> {
  /** Where the step is never called, as for an empty list, the result is there at once. `await` takes both. */
  <In, Out, Ctx>(
    step: (value: In, ctx: Ctx, ...extra: Extra[K]) => Out,
    ...proof: IfPromise<Out>
  ): Callable<Takes<In>[K], Gives<Awaited<Out>>[K] | Promise<Gives<Awaited<Out>>[K]>, Ctx>;
  <In, Out, Ctx>(step: (value: In, ctx: Ctx, ...extra: Extra[K]) => Out): Converter<Takes<In>[K], Gives<Out>[K], Ctx>;
}

export function wrapper<K extends Kind>(kind: K, wrap: (step: OwnStep) => OwnStep): Wrapper<K> {
  return ((step: OwnStep): unknown => {
    assertFunction(step, `the argument of ${kind}`);
    return withSafe(withShape(wrap(step), { kind, step, ...traitsOf(step) }));
  }) as Wrapper<K>;
}
