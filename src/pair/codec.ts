import { copyStep, joinDirections } from '../converter/directions.js';
import type { Callable } from '../converter/types/converter.js';
import type { AsyncPair, Pair, TwoWay } from '../converter/types/pair.js';
import type { TakesWhole } from '../converter/types/patch-notes.js';
import { assertFunction } from '../core/issues.js';
import type { OwnStep } from '../core/shape.js';

/**
 * Makes a pair of two functions or converters that undo each other.
 *
 * @example
 * ```ts
 * import { codec } from 'mapwright/strict';
 *
 * const percent = codec(
 *   (points: number) => points / 100,
 *   (share: number) => share * 100,
 * );
 * percent.reverse(0.5); // => 50
 * ```
 */
export function codec<Wire, Domain, Ctx = undefined>(
  forward: (value: Wire, ctx: Ctx) => Domain,
  reverse: (value: Domain, ctx: Ctx) => Wire,
): Pair<Wire, Domain, Ctx> & TakesWhole<Wire, Domain>;
export function codec<Wire, Domain, Ctx = undefined>(
  forward: (value: Wire, ctx: Ctx) => PromiseLike<Domain>,
  reverse: (value: Domain, ctx: Ctx) => PromiseLike<Wire>,
): AsyncPair<Wire, Domain, Ctx> & TakesWhole<Wire, Domain>;
export function codec<Wire, Domain, Ctx = undefined>(
  forward: (value: Wire, ctx: Ctx) => Domain | PromiseLike<Domain>,
  reverse: (value: Domain, ctx: Ctx) => Wire | PromiseLike<Wire>,
): TwoWay<
  Callable<Wire, Domain | Promise<Domain>, Ctx>,
  Callable<Domain, Wire | Promise<Wire>, Ctx>
>;
export function codec(forward: OwnStep, reverse: OwnStep): unknown {
  assertFunction(forward, 'the forward direction');
  assertFunction(reverse, 'the reverse direction');
  // Each direction learns of its opposite, and the given steps may serve elsewhere too.
  return joinDirections(copyStep(forward), copyStep(reverse));
}
