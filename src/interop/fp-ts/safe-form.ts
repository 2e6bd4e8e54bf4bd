import { oneWay } from '../../converter/directions.js';
import type { Result } from '../../converter/types/converter.js';
import { assertFunction } from '../../core/issues.js';
import type { OwnStep } from '../../core/shape.js';

type SafeForm = (from: unknown, ctx: unknown) => Result<unknown> | Promise<Result<unknown>>;

/** A converter's `.safe`. A function that has none, as in the statement form, is given one. */
export function getSafeForm(converter: unknown): SafeForm {
  assertFunction(converter, 'the converter');
  return (oneWay(converter as OwnStep) as OwnStep & { safe: SafeForm }).safe;
}

/** What `getSafeForm` takes, by the type of its `.safe`. */
export interface HasSafe<From, Outcome, Ctx> {
  readonly safe: (from: From, ctx: Ctx) => Outcome;
}

/** A function that ignores its second argument needs no context. */
export type NeededContext<Ctx> = unknown extends Ctx ? undefined : Ctx;
