import type { ConverterError } from '../../core/error.js';

/** What `.safe` gives: the value, or an error that holds every issue. */
export type Result<T> =
  { readonly ok: true; readonly value: T } | { readonly ok: false; readonly error: ConverterError };

/**
 * A function of a value and a context. An optional context is two overloads, not an optional
 * parameter, so that `rows.map(toUser)` compiles.
 */
export interface Callable<From, To, Ctx> {
  (from: From, ...context: undefined extends Ctx ? [] : [ctx: Ctx]): To;
  (from: From, ctx: [Ctx] extends [undefined] ? unknown : Ctx): To;
}

/**
 * A function from `From` to `To`. `SafeTo` is what `.safe` gives, which differs from `To` only
 * under `'warn'` and `'ignore'`.
 *
 * @example
 * ```ts
 * import { type Converter, createConverter, each, lazy } from 'mapwright/strict';
 *
 * type Row = { title: string; rows: Row[] };
 * type Item = { label: string; items: Item[] };
 *
 * const toItem: Converter<Row, Item> = createConverter<Row, Item>()(({ field }) => [
 *   field('label', 'title'),
 *   field('items', 'rows', each(lazy(() => toItem))),
 * ]);
 * ```
 */
export interface Converter<From, To, Ctx = undefined, SafeTo = To> extends Callable<From, To, Ctx> {
  /** Converts without throwing, and collects every issue. */
  readonly safe: Callable<From, Result<SafeTo>, Ctx>;
}

/** A converter that awaits its rules in the order written, and always gives a promise. */
export interface AsyncConverter<From, To, Ctx = undefined, SafeTo = To>
  extends Callable<From, Promise<To>, Ctx> {
  /** Converts without rejecting, and collects every issue. */
  readonly safe: Callable<From, Promise<Result<SafeTo>>, Ctx>;
}

/** The value that a converter's `.safe` gives, which has every field even under `'warn'`. */
export type SafeValueOf<Step> = Step extends { readonly safe: (...values: never) => infer Outcome }
  ? Extract<Awaited<Outcome>, { ok: true }> extends { readonly value: infer Value }
    ? Value
    : never
  : never;

declare const passes: unique symbol;

/** Hands a type to an `infer`, and is the same type to a comparison whatever that is. */
interface HandsInputOn<_Swap> {
  readonly handsInputOn: true;
}

/**
 * Marks a helper that hands its input on. What it moves is checked for leaks, as a bare path is.
 * `Swap` is `[absent, fallback]` if all that it does is give that fallback for those values.
 */
export interface PassThrough<Swap = unknown> {
  readonly [passes]: HandsInputOn<Swap>;
}

export type SwapOf<Step> =
  Step[typeof passes & keyof Step] extends HandsInputOn<infer Swap> ? Swap : unknown;

/** `PassThrough` if `Step` has the mark, and nothing otherwise. */
export type PassesOf<Step> = keyof PassThrough extends keyof Step ? PassThrough : unknown;
