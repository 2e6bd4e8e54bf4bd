import { assertFunction } from '../core/issues.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import type { StandardSchema } from '../validate/types/standard-schema.js';
import { validateAwaiting } from '../validate/zod.js';
import { annotate } from './annotate.js';
import type { AnyStep, AwaitedLike, ContextOf, InputOf, OutputOf, Sample } from './step-types.js';
import { createTracker } from './tracker.js';
import { unreadPaths } from './unread-paths.js';

/**
 * Runs a converter on a copy of a sample, and lists the source paths that the sample holds and no
 * rule read. It sees what function rules read too. The list is sorted, and is a promise if the
 * converter is async.
 *
 * These count as read:
 * - everything in an object that reaches the result by reference;
 * - a path under `*` that was read in any one item;
 * - what the validator of a nested `validated` or `schema` reads;
 * - a key named in `ignore`, unless your own function rule calls the converter that ignores it.
 *
 * An unread object that occurs twice is listed at its nearest path. A `Date`, `Map`, `Set`, `URL`
 * or array of bytes counts as one value. Keys are quoted as by `explain`.
 *
 * A rule that writes to its source changes only the copy. But private fields cannot be copied, so a
 * method that uses them runs on your own instance, and an instance with no public fields is handed
 * over as it is.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 * import { unmapped } from 'mapwright/inspect';
 *
 * const toUser = createConverter<{ id: number }, { id: number }>()(({ copy }) => [copy('id')]);
 * unmapped(toUser, { id: 1, nickname: 'root' }); // => ['nickname']
 * ```
 */
export function unmapped<Step extends AnyStep, Given extends Sample<Step>>(
  converter: Step,
  sample: Given,
  ...context: AnyStep extends Step ? [ctx?: unknown] : ContextOf<Step, InputOf<Step>>
): AwaitedLike<OutputOf<Step>, string[]>;
export function unmapped(converter: AnyStep, sample: unknown, ctx?: unknown): unknown {
  assertFunction(converter, 'the first argument of unmapped');
  const step = converter as OwnStep;
  const shape = getShape(step);
  const sortUnique = (...lists: unknown[]): string[] =>
    [...new Set((lists as string[][]).flat())].sort();
  return applyWhenReady(runAndListUnread(step, sample, ctx), (outer) => {
    if (shape?.kind !== 'validated' || !shape.input) return sortUnique(outer);
    // A validator reads all that it passes on, which hides whether a rule does. So the rules are
    // watched again, alone.
    const copy = createTracker().standIn(sample);
    const validation = shape.async
      ? validateAwaiting(shape.input, copy)
      : (shape.input as StandardSchema)['~standard'].validate(copy);
    return applyWhenReady(validation, (result) => {
      const { value } = result as { value?: unknown };
      const unreadByRules = runAndListUnread(shape.step, value, ctx);
      return applyWhenReady(unreadByRules, (inner) => sortUnique(outer, inner));
    });
  });
}

function runAndListUnread(step: OwnStep, sample: unknown, ctx: unknown): unknown {
  const tracker = createTracker();
  return applyWhenReady(step(tracker.standIn(sample), ctx), (result) => {
    tracker.keep(result);
    annotate(step, sample, tracker);
    return unreadPaths(sample, tracker);
  });
}
