import { isPair } from '../converter/directions.js';
import { isConverterError } from '../core/error.js';
import { wrongKind, wrongStep } from '../core/issues.js';
import { isMany } from '../core/many.js';
import { rethrowClock, rethrowIfWanted } from '../core/rethrow.js';
import { isAsync, type OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { isObject, isThenable } from '../util/objects.js';
import { differences } from './differences.js';
import type { AnyStep, ContextOf, InputOf, OutputOf } from './step-types.js';

/**
 * One thing that did not survive a round trip. `sample` is the index of the sample.
 *
 * @example
 * ```ts
 * import type { RoundTripFault } from 'mapwright/inspect';
 *
 * const lineOf = ({ sample, path, kind }: RoundTripFault) => `${sample}: ${path.join('.')} ${kind}`;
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

type Faults<There, Back> = [There] extends [PromiseLike<unknown>]
  ? Promise<RoundTripFault[]>
  : [Extract<There | Back, PromiseLike<unknown>>] extends [never]
    ? RoundTripFault[]
    : RoundTripFault[] | Promise<RoundTripFault[]>;

type Contexts<Forward, Reverse> =
  [] extends ContextOf<Reverse, InputOf<Reverse>>
    ? ContextOf<Forward, InputOf<Forward>>
    : [ctx: ContextOf<Forward, InputOf<Forward>>[0] & ContextOf<Reverse, InputOf<Reverse>>[0]];

/**
 * Sends each sample forward and back, and lists each path that does not survive. A sample that throws is listed, and
 * the rest are still tried. The list is a promise if the pair is async.
 *
 * @example
 * ```ts
 * import { codec } from 'mapwright';
 * import { checkRoundTrip } from 'mapwright/inspect';
 *
 * const digits = codec((text: string) => Number(text), (count: number) => String(count));
 * checkRoundTrip(digits, ['7', '007']); // => [{ sample: 1, path: [], kind: 'changed', before: '007', after: '7' }]
 * ```
 */
export function checkRoundTrip<Forward extends AnyStep, Reverse extends AnyStep>(
  pair: { readonly forward: Forward; readonly reverse: Reverse },
  samples: Iterable<InputOf<Forward>> & object,
  // For what is no pair, nothing is inferred, and the error should be about that and not about a context.
  ...context: AnyStep extends Forward ? [] : Contexts<Forward, Reverse>
): Faults<OutputOf<Forward>, OutputOf<Reverse>>;
export function checkRoundTrip(pair: unknown, samples: unknown, ctx?: unknown): unknown {
  if (!isPair(pair)) throw wrongStep('a pair as the first argument of checkRoundTrip', pair);
  if (!isObject(samples) || !(Symbol.iterator in samples)) {
    throw wrongKind(
      'a list of samples as the second argument of checkRoundTrip',
      samples,
      'INVALID_FIELD',
    );
  }
  const faults: RoundTripFault[] = [];
  let done: unknown =
    isAsync(pair.forward) || isAsync(pair.reverse) ? Promise.resolve() : undefined;
  [...(samples as unknown as Iterable<unknown>)].forEach((value, sample) => {
    const go = (
      direction: 'forward' | 'reverse',
      input: unknown,
      next: (output: unknown) => unknown,
    ): unknown =>
      attempt(pair[direction], input, ctx, next, (error) => {
        const path = isConverterError(error)
          ? error.issues[0]?.[direction === 'forward' ? 'sourcePath' : 'path']
          : [];
        faults.push({ sample, path: path ?? [], kind: 'threw', direction, error });
      });
    const compare = (back: unknown): void => {
      for (const { path, before, after } of differences(value, back)) {
        const kind = after === undefined ? 'lost' : before === undefined ? 'added' : 'changed';
        faults.push({ sample, path, kind, before, after });
      }
    };
    done = applyWhenReady(done, () =>
      go('forward', value, (there) => go('reverse', there, compare)),
    );
  });
  return applyWhenReady(done, () => faults);
}

function attempt(
  step: OwnStep,
  input: unknown,
  ctx: unknown,
  next: (output: unknown) => unknown,
  fail: (error: unknown) => void,
): unknown {
  const proceed = (output: unknown): unknown => next(isMany(output) ? output.primary : output);
  const since = rethrowClock.now;
  const report = (error: unknown): void => {
    rethrowIfWanted(error, since);
    fail(error);
  };
  let output: unknown;
  try {
    output = step(input, ctx);
  } catch (error) {
    return report(error);
  }
  return isThenable(output) ? output.then(proceed, report) : proceed(output);
}
