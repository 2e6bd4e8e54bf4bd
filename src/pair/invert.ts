import { isPair, joinDirections } from '../converter/directions.js';
import type { PassThrough } from '../converter/types/converter.js';
import type { AsyncPair, Pair } from '../converter/types/pair.js';
import { wrongStep } from '../core/issues.js';
import type { IsSame, Problem } from '../util/type-tools.js';

/** Admits `Plain` alone. A pair whose type says more, as notes for `patchOf` do, must keep that. */
type Exactly<Given, Plain> = Given &
  Plain &
  NoInfer<IsSame<Given, Plain> extends true ? unknown : never>;

/** Nothing fits this. From it, an inline helper such as `orElse` learns the field's source. */
type TypedBy<Source> = {
  readonly forward: unknown;
  readonly reverse: (value: Source) => unknown;
} & Problem<'give a pair'>;

/** The last branch is never taken. From it, the field's source is inferred. */
type InvertedHelper<Forward, Reverse, Source> = Reverse extends unknown
  ? Reverse & { readonly forward: Reverse; readonly reverse: Forward }
  : (value: Source) => unknown;

/**
 * Swaps the two directions of a pair.
 *
 * @example
 * ```ts
 * import { codec, invert } from 'mapwright/strict';
 *
 * const percent = codec((points: number) => points / 100, (share: number) => share * 100);
 * invert(percent)(0.5); // => 50
 * ```
 */
export function invert<Forward, Reverse extends PassThrough, Source>(
  helper: { readonly forward: Forward; readonly reverse: Reverse } | TypedBy<Source>,
): InvertedHelper<Forward, Reverse, Source>;
export function invert<Wire, Domain, Ctx, Given>(
  pair: Exactly<Given, Pair<Wire, Domain, Ctx>>,
): Pair<Domain, Wire, Ctx>;
export function invert<Wire, Domain, Ctx, Given>(
  pair: Exactly<Given, AsyncPair<Wire, Domain, Ctx>>,
): AsyncPair<Domain, Wire, Ctx>;
export function invert<Forward, Reverse>(pair: {
  readonly forward: Forward;
  readonly reverse: Reverse;
}): Reverse & { readonly forward: Reverse; readonly reverse: Forward };
export function invert(pair: unknown): unknown {
  if (!isPair(pair)) throw wrongStep('a pair as the argument of invert', pair);
  return joinDirections(pair.reverse, pair.forward);
}
