import { isPair, joinDirections, type OwnPair } from '../converter/directions.js';
import type { Callable } from '../converter/types/converter.js';
import type { TwoWay } from '../converter/types/pair.js';
import { wrongStep } from '../core/issues.js';
import { inheritTraits, type OwnStep, type Run, withShape } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';

/** A pair round an async one. Where that is never called, as for an empty list, the result is there at once. */
export type AwaitablePair<Wire, Domain, Ctx> = TwoWay<
  Callable<Wire, Domain | Promise<Domain>, Ctx>,
  Callable<Domain, Wire | Promise<Wire>, Ctx>
>;

export const same = (value: unknown): unknown => value;

/** The pair that a codec was given for its contents, or else one that changes nothing. */
export function innerPair(given: readonly unknown[], codec: string): OwnPair {
  if (given.length === 0) return joinDirections(same, same);
  const [pair] = given;
  if (!isPair(pair)) throw wrongStep(`a pair as the argument of ${codec}`, pair);
  return pair;
}

/** Makes the step that calls one of our helpers between two adjustments. The context and the `Run` reach the helper. */
export function around<Input, Output>(
  before: (value: unknown) => unknown,
  helper: unknown,
  after: (output: Output, input: Input, run: Run | undefined) => unknown,
): OwnStep {
  const step = helper as OwnStep;
  const adjusted: OwnStep = (value, ctx, extra, run) => {
    const input = before(value);
    return applyWhenReady(step(input, ctx, extra, run), (output) =>
      after(output as Output, input as Input, run),
    );
  };
  return withShape(adjusted, { kind: 'through', step, ...inheritTraits(step) });
}
