import { isPair } from '../converter/directions.js';
import type { Result } from '../converter/types/converter.js';
import type { AnyPair } from '../converter/types/pair.js';
import { assertOptions } from '../core/assert-options.js';
import { createError, definitionError, wrongStep } from '../core/issues.js';
import type { Run } from '../core/run.js';
import type { OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { withSafe } from '../engine/safe.js';
import type { Fields } from '../util/objects.js';
import type { StandardSchema } from '../validate/types/standard-schema.js';
import { describeResource } from './resource.js';
import { type Request, runUpdate } from './run-update.js';
import type { DomainKey, UpdateOf, UpdateOptions } from './types/update-of.js';

/**
 * Derives the update of a stored value from a pair. It merges a body into the value's wire form,
 * validates the whole, and gives the top-level domain keys that change.
 *
 * @example
 * ```ts
 * import { createPair, updateOf } from 'mapwright/strict';
 * import { z } from 'zod';
 *
 * const input = z.object({ town: z.string(), zip: z.string() });
 * const place = createPair<z.infer<typeof input>, { city: string; zip: string }>()(
 *   ({ copy, field }) => [field('city', 'town'), copy('zip')],
 * );
 * const update = updateOf(place, { input });
 * update({ city: 'Oslo', zip: '0150' }, { town: 'Bergen', zip: '0150' }); // => { city: 'Bergen' }
 * ```
 */
export function updateOf<
  Made extends AnyPair,
  Input extends StandardSchema | undefined = undefined,
  Except extends DomainKey<Made> = never,
  Matched extends string = never,
>(pair: Made, options?: UpdateOptions<Made, Input, Except, Matched>): UpdateOf<Made, Input, Except>;
export function updateOf(pair: unknown, options: unknown = {}): unknown {
  if (!isPair(pair)) throw refuseOneWay(pair);
  assertOptions(options, ['input', 'except', 'match'], 'updateOf');
  const resource = describeResource(pair, options as Fields);

  // Every call collects its issues, since a converter that goes on after one would drop a field.
  const start: OwnStep = (request, ctx, _extra, run) =>
    runUpdate(resource, request as Request, ctx, run as Run);
  const step: OwnStep = resource.async ? async (...values) => start(...values) : start;
  const { safe: collect } = withSafe(step) as OwnStep & { safe: OwnStep };

  // The stored value may hold secrets, so the source of an error is always the body.
  const safe = (stored: unknown, body: unknown, ctx?: unknown): unknown =>
    applyWhenReady(collect({ stored, body }, ctx), (outcome) => {
      const result = outcome as Result<unknown>;
      return result.ok ? result : { ok: false, error: createError(result.error.issues, body) };
    });
  const update = (stored: unknown, body: unknown, ctx?: unknown): unknown =>
    applyWhenReady(safe(stored, body, ctx), (outcome) => {
      const result = outcome as Result<unknown>;
      if (result.ok) return result.value;
      throw result.error;
    });
  return Object.assign(update, { safe });
}

function refuseOneWay(given: unknown): Error {
  if (typeof given !== 'function') return wrongStep('a pair as the argument of updateOf', given);
  return definitionError(
    'updateOf needs the way back too: give it what createPair made, and a schema as input',
  );
}
