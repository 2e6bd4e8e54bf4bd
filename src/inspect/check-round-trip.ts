import { isPair, type OwnPair } from '../converter/directions.js';
import { isConverterError } from '../core/error.js';
import { wrongKind, wrongStep } from '../core/issues.js';
import { isMany } from '../core/many.js';
import { attempt } from '../core/rethrow.js';
import { isAsync, type OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { bindRun } from '../engine/item-run.js';
import { isObject } from '../util/objects.js';
import { findDifferences } from './differences.js';
import type { AnyStep, ContextOf, InputOf, OutputOf, Sample } from './step-types.js';

/**
 * One thing that did not survive a round trip. `sample` is the index of the sample.
 *
 * @example
 * ```ts
 * import type { RoundTripFault } from 'mapwright/inspect';
 *
 * const toLine = ({ sample, path, kind }: RoundTripFault) =>
 *   `${sample}: ${path.join('.')} ${kind}`;
 * ```
 */
export type RoundTripFault = {
  readonly sample: number;
  readonly path: readonly (string | number)[];
} & (
  | {
      readonly kind: 'lost' | 'added' | 'changed';
      readonly before: unknown;
      readonly after: unknown;
    }
  | { readonly kind: 'threw'; readonly direction: 'forward' | 'reverse'; readonly error: unknown }
);

type Direction = 'forward' | 'reverse';

type RoundTripResult<ForwardOut, ReverseOut> = [ForwardOut] extends [PromiseLike<unknown>]
  ? Promise<RoundTripFault[]>
  : [Extract<ForwardOut | ReverseOut, PromiseLike<unknown>>] extends [never]
    ? RoundTripFault[]
    : RoundTripFault[] | Promise<RoundTripFault[]>;

type Contexts<Forward, Reverse> =
  [] extends ContextOf<Reverse, InputOf<Reverse>>
    ? ContextOf<Forward, InputOf<Forward>>
    : [ctx: ContextOf<Forward, InputOf<Forward>>[0] & ContextOf<Reverse, InputOf<Reverse>>[0]];

/**
 * Sends each sample forward and back, and lists each path that does not survive. A sample that
 * throws is listed, and the rest are still tried. The list is a promise if the pair is async.
 *
 * Dates, maps, sets and bytes are compared by content, and samples may hold cycles. The order of
 * keys, or of a set, does not count. `NaN` equals itself, `-0` differs from `0`, and a key that
 * holds `undefined` equals a missing key. An instance with no public fields is compared by its
 * `toJSON`, or else by its text and getters.
 *
 * @example
 * ```ts
 * import { codec } from 'mapwright/strict';
 * import { checkRoundTrip } from 'mapwright/inspect';
 *
 * const digits = codec((text: string) => Number(text), (count: number) => String(count));
 * const [found] = checkRoundTrip(digits, ['7', '007']);
 * found; // => { sample: 1, path: [], kind: 'changed', before: '007', after: '7' }
 * ```
 */
export function checkRoundTrip<Forward extends AnyStep, Reverse extends AnyStep>(
  pair: { readonly forward: Forward; readonly reverse: Reverse },
  samples: Iterable<Sample<Forward>> & object,
  ...context: AnyStep extends Forward ? [ctx?: unknown] : Contexts<Forward, Reverse>
): RoundTripResult<OutputOf<Forward>, OutputOf<Reverse>>;
export function checkRoundTrip(pair: unknown, samples: unknown, ctx?: unknown): unknown {
  if (!isPair(pair)) throw wrongStep('a pair as the first argument of checkRoundTrip', pair);
  if (!isObject(samples) || !(Symbol.iterator in samples)) {
    throw wrongKind(
      'a list of samples as the second argument of checkRoundTrip',
      samples,
      'INVALID_FIELD',
    );
  }
  const findings: RoundTripFault[] = [];
  const isAsyncPair = isAsync(pair.forward) || isAsync(pair.reverse);
  // Each sample waits for the one before it, so that the list is in their order.
  let previous: unknown = isAsyncPair ? Promise.resolve() : undefined;
  const values = [...(samples as unknown as Iterable<unknown>)];
  for (const [sample, value] of values.entries()) {
    previous = applyWhenReady(previous, () => checkSample(pair, value, sample, ctx, findings));
  }
  return applyWhenReady(previous, () => findings);
}

/** Sends one sample forward and back, and adds to `findings`. Gives a promise if the pair does. */
function checkSample(
  pair: OwnPair,
  value: unknown,
  sample: number,
  ctx: unknown,
  findings: RoundTripFault[],
): unknown {
  const convert = (
    direction: Direction,
    input: unknown,
    next: (output: unknown) => unknown,
  ): unknown =>
    tryDirection(pair[direction], input, ctx, next, (error) => {
      const path = findSamplePath(error, direction);
      findings.push({ sample, path, kind: 'threw', direction, error });
    });
  const compare = (restored: unknown): void => {
    for (const { path, before, after } of findDifferences(value, restored)) {
      findings.push({ sample, path, kind: classifyChange(before, after), before, after });
    }
  };
  return convert('forward', value, (converted) => convert('reverse', converted, compare));
}

/** The sample is the source of the forward direction, and the target of the reverse. */
function findSamplePath(error: unknown, direction: Direction): RoundTripFault['path'] {
  const issue = isConverterError(error) ? error.issues[0] : undefined;
  const path = direction === 'forward' ? issue?.sourcePath : issue?.path;
  return path ?? [];
}

function classifyChange(before: unknown, after: unknown): 'lost' | 'added' | 'changed' {
  if (after === undefined) return 'lost';
  return before === undefined ? 'added' : 'changed';
}

function tryDirection(
  step: OwnStep,
  input: unknown,
  ctx: unknown,
  next: (output: unknown) => unknown,
  fail: (error: unknown) => void,
): unknown {
  const call = (): unknown =>
    applyWhenReady(bindRun(step, undefined)(input, ctx), (output) => ({ output }));
  return applyWhenReady(attempt(undefined, call, fail), (outcome) => {
    if (!isObject(outcome)) return undefined;
    return next(isMany(outcome.output) ? outcome.output.primary : outcome.output);
  });
}
