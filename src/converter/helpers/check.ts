import type { ConverterError } from '../../core/error.js';
import type { Inliner } from '../../core/inline.js';
import { assertFunction, refusal } from '../../core/issues.js';
import { asRun } from '../../core/run.js';
import { isAsync, type OwnStep, type Shape, withShape } from '../../core/shape.js';
import { whenSettled } from '../../engine/and-then.js';
import { failWith } from '../../engine/returned-failure.js';
import { joinDirections } from '../directions.js';
import type { AsyncConverter, Converter, PassThrough } from '../types/converter.js';
import type { TwoWay } from '../types/pair.js';

type CheckPair<Way, Mark = PassThrough> = TwoWay<Way & Mark, Way & Mark>;

/**
 * Passes a value on if the test holds, and otherwise fails with the message. A type guard narrows
 * the value. In a pair, it tests both ways.
 *
 * @example
 * ```ts
 * import { check } from 'mapwright/strict';
 *
 * const positive = check((qty: number) => qty > 0, 'must be positive');
 * positive.safe(-1).ok; // => false
 * ```
 */
export function check<T, Kept extends T, Ctx>(
  test: (value: T, ctx: Ctx) => value is Kept,
  message: string,
): CheckPair<Converter<T, Kept, Ctx>>;
export function check<T, Ctx>(
  test: (value: T, ctx: Ctx) => boolean,
  message: string,
): CheckPair<Converter<T, NoInfer<T>, Ctx>, PassThrough<[never, never]>>;
export function check<T, Ctx>(
  test: (value: T, ctx: Ctx) => PromiseLike<boolean>,
  message: string,
): CheckPair<AsyncConverter<T, NoInfer<T>, Ctx>>;
export function check(test: (value: unknown, ctx: unknown) => unknown, message: string): unknown {
  assertFunction(test, 'the test of check');
  const refuse = (): ConverterError => refusal(message, 'VALIDATION');
  const passOrRefuse = (passed: unknown, value: unknown): unknown => {
    if (!passed) throw refuse();
    return value;
  };
  const settle = whenSettled(passOrRefuse);
  const step: OwnStep = (value, ctx, extra, run) => {
    const passed = test(value, ctx);
    if (!passed) return failWith(refuse(), extra, asRun(run));
    return settle(passed, value);
  };
  // The generator of an older copy of the package offers no `callee`.
  const inline: Inliner = ({ input, bind, callee = bind }) =>
    `${bind('Check', settle)}(${callee('Test', test)}(${input}, ctx), ${input})`;
  const shape: Shape = {
    kind: 'check',
    message,
    test,
    refuse,
    settle,
    async: isAsync(test),
    callsFunction: true,
    inline,
  };
  withShape(step, shape);
  return joinDirections(step, step);
}
