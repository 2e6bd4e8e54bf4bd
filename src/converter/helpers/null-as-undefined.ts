import type { Inliner } from '../../core/inline.js';
import { assertFunction, refusal } from '../../core/issues.js';
import { asOwn, isAsync, type OwnStep, type Shape, withShape } from '../../core/shape.js';
import { andThen } from '../../engine/and-then.js';
import { withSafe } from '../../engine/safe.js';
import { withName } from '../../util/objects.js';
import { isPair, joinDirections } from '../directions.js';
import type { Callable, Converter, PassThrough } from '../types/converter.js';
import type { AsyncPair, Pair, TwoWay } from '../types/pair.js';
import { unchanged } from './unchanged.js';
import type { IfPromise, UnlessPromise } from './wrapper-types.js';

type NullPair<Wire, Domain, Ctx, Mark, ReverseMark = Mark> = TwoWay<
  Converter<Wire | null | undefined, Domain | undefined, Ctx> & Mark,
  Converter<Domain | undefined, Wire | null, Ctx> & ReverseMark
>;

/** For an absent value the step is never called, so the result is there at once. */
type Awaiting<In, Out, Ctx> = Callable<In, Out | Promise<Out>, Ctx>;

/**
 * Gives `undefined` for `null` and for a missing value, and applies the step to any other. With a
 * pair or with no step it is a pair, which writes `null` for a missing value.
 *
 * @example
 * ```ts
 * import { nullAsUndefined } from 'mapwright/strict';
 *
 * nullAsUndefined((name: string) => name.trim())(null); // => undefined
 * nullAsUndefined<string>().reverse(undefined); // => null
 * ```
 */
export function nullAsUndefined<Value>(): NullPair<
  Value,
  Value,
  undefined,
  PassThrough<[null | undefined, undefined]>,
  PassThrough<[undefined, null]>
>;
export function nullAsUndefined<Wire, Domain, Ctx = undefined>(
  pair: Pair<Wire, Domain, Ctx> & PassThrough,
): NullPair<Wire, Domain, Ctx, PassThrough>;
export function nullAsUndefined<Wire, Domain, Ctx = undefined>(
  pair: Pair<Wire, Domain, Ctx>,
): NullPair<Wire, Domain, Ctx, unknown>;
export function nullAsUndefined<Wire, Domain, Ctx = undefined>(
  pair: AsyncPair<Wire, Domain, Ctx>,
): TwoWay<
  Awaiting<Wire | null | undefined, Domain | undefined, Ctx>,
  Awaiting<Domain | undefined, Wire | null, Ctx>
>;
export function nullAsUndefined<In, Out, Ctx>(
  step: (value: In, ctx: Ctx) => Out,
  ...proof: UnlessPromise<Out>
): Converter<In | null | undefined, Out | undefined, Ctx>;
export function nullAsUndefined<In, Out, Ctx>(
  step: (value: In, ctx: Ctx) => Out,
  ...proof: IfPromise<Out>
): Awaiting<In | null | undefined, Awaited<Out> | undefined, Ctx>;
// In generic code, neither proof can be given.
export function nullAsUndefined<In, Out, Ctx>(
  step: (value: In, ctx: Ctx) => Out,
): Converter<In | null | undefined, Out | undefined, Ctx>;
export function nullAsUndefined(...given: unknown[]): unknown {
  if (given.length === 0) return createNullPair(readNull(unchanged), unchanged);
  const step = given[0] as OwnStep;
  assertFunction(step, 'the argument of nullAsUndefined');
  if (!isPair(step)) return readNull(step);
  const checkedForward = andThen(step.forward, refuseUndefined);
  return createNullPair(readNull(step.forward, checkedForward), step.reverse);
}

function createNullPair(forward: OwnStep, innerReverse: OwnStep): OwnStep {
  return withName(joinDirections(forward, writeNull(innerReverse)), forward.name);
}

/** `checked` is `step` with a check that the reverse direction could restore its input. */
function readNull(step: OwnStep, checked = step): OwnStep {
  const own = asOwn(checked);
  const apply: OwnStep = (value, ctx, extra, run) =>
    value == null ? undefined : own(value, ctx, extra, run);
  const inline: Inliner = ({ input, call }) =>
    `${input} == null ? undefined : ${step === unchanged ? input : call(checked)}`;
  return finishStep(apply, step, 'source', inline);
}

function writeNull(step: OwnStep): OwnStep {
  const checked = andThen(step, refuseAbsent);
  const apply: OwnStep = (value, ctx, extra, run) =>
    value === undefined ? null : checked(value, ctx, extra, run);
  const inline: Inliner = ({ input, call }) => {
    const write = step === unchanged ? `(${input} ?? ${call(checked)})` : call(checked);
    return `${input} === undefined ? null : ${write}`;
  };
  return finishStep(apply, step, 'target', inline);
}

function finishStep(
  apply: OwnStep,
  step: OwnStep,
  nullIn: 'source' | 'target',
  inline: Inliner,
): OwnStep {
  const kind = 'nullAsUndefined';
  const rewrap = nullIn === 'source' ? readNull : writeNull;
  const shape: Shape = { kind, step, rewrap, nullIn, async: isAsync(step), inline };
  return withSafe(withShape(withName(apply, kind), shape));
}

function refuseUndefined(output: unknown): unknown {
  if (output !== undefined) return output;
  throw refusal('is read as undefined, which would be written back as null');
}

function refuseAbsent(output: unknown): unknown {
  if (output != null) return output;
  throw refusal('would be read back as undefined');
}
