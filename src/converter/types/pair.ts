import type { AsyncConverter, Converter } from './converter.js';

/**
 * Two converters that undo each other. Calling the pair is calling `forward`.
 *
 * @example
 * ```ts
 * import { codec, type Pair } from 'mapwright/strict';
 *
 * const flag: Pair<number, boolean> = codec(
 *   (bit: number) => bit === 1,
 *   (on: boolean): number => (on ? 1 : 0),
 * );
 * ```
 */
export interface Pair<Wire, Domain, Ctx = undefined> extends Converter<Wire, Domain, Ctx> {
  readonly forward: Converter<Wire, Domain, Ctx>;
  readonly reverse: Converter<Domain, Wire, Ctx>;
}

/** A pair whose two directions always give a promise. */
export interface AsyncPair<Wire, Domain, Ctx = undefined>
  extends AsyncConverter<Wire, Domain, Ctx> {
  readonly forward: AsyncConverter<Wire, Domain, Ctx>;
  readonly reverse: AsyncConverter<Domain, Wire, Ctx>;
}

/**
 * A pair whose directions do not mirror each other exactly, as when only one needs a context or
 * adds objects.
 */
export type TwoWay<Forward, Reverse> = Forward & {
  readonly forward: Forward;
  readonly reverse: Reverse;
};

export interface AnyPair {
  readonly forward: (value: never, ctx: never) => unknown;
  readonly reverse: (value: never, ctx: never) => unknown;
}
