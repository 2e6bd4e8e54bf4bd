import type { Result } from '../converter/types/converter.js';
import type { Issue } from '../core/error.js';
import { assertFunction, definitionError } from '../core/issues.js';
import { createMany, isMany } from '../core/many.js';
import type { Rethrow } from '../core/rethrow.js';
import {
  asOwn,
  getShape,
  inheritTraits,
  type OwnStep,
  type Run,
  withShape,
} from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { withSafe } from '../engine/safe.js';
import { copyMarks } from '../patch/whole.js';
import { isThenable } from '../util/objects.js';
import { tracePath } from './trace-path.js';
import type {
  StandardIssue,
  StandardJsonSchema,
  StandardResult,
  StandardSchema,
} from './types/standard-schema.js';
import type { AnyConverter, ValidatedOf, Validators } from './types/validated.js';
import { type Validator, validatorOf } from './validator-of.js';

const unchecked: Validator = (value) => value;

/**
 * Puts Standard Schema validators before and after a converter. The result accepts `unknown`, and is itself a
 * Standard Schema.
 *
 * @example
 * ```ts
 * import { createConverter, validated } from 'mapwright';
 * import { z } from 'zod';
 *
 * const toUser = createConverter<{ user_name: string }, { name: string }>()(({ field }) => [
 *   field('name', 'user_name'),
 * ]);
 * const readUser = validated(toUser, { input: z.object({ user_name: z.string() }) });
 * readUser(JSON.parse('{"user_name":"root"}')); // => { name: 'root' }
 * ```
 */
export function validated<
  Fn extends AnyConverter,
  Input extends StandardSchema | undefined = undefined,
  Output extends StandardSchema | undefined = undefined,
>(converter: Fn, validators: Validators<Fn, Input, Output>): ValidatedOf<Fn, Input, Output>;
export function validated(
  converter: unknown,
  validators: { input?: unknown; output?: unknown },
): unknown {
  assertFunction(converter, 'the converter of validated');
  const step = converter as OwnStep;
  const sides = Object.keys(validators ?? {});
  // A misspelt side would let data through unchecked.
  if (!sides.length || sides.some((side) => side !== 'input' && side !== 'output')) {
    throw definitionError(
      'validated takes its validators as { input, output }, and needs at least one',
    );
  }
  const { input, output } = validators;
  const before = sides.includes('input')
    ? validatorOf(input, 'input validator', (keys) => ({
        path: tracePath(step, keys, 'target'),
        sourcePath: keys,
      }))
    : unchecked;
  const after = sides.includes('output')
    ? validatorOf(output, 'output validator', (keys) => ({
        path: keys,
        sourcePath: tracePath(step, keys, 'source'),
      }))
    : unchecked;

  const own = asOwn(step);
  const traits = inheritTraits(step);
  const rethrow = findRethrow(step);
  const wanted = (run: Run | undefined): Rethrow | undefined => {
    const above = run?.rethrow;
    return rethrow && above ? (error) => rethrow(error) || above(error) : (rethrow ?? above);
  };
  const finish = (to: unknown, awaits: boolean, run: Run | undefined): unknown =>
    isMany(to) && output
      ? applyWhenReady(after(to.primary, awaits, wanted(run)), (primary) =>
          createMany(primary, to.additional),
        )
      : output
        ? applyWhenReady(after(to, awaits, wanted(run)), (checked) => {
            copyMarks(to, checked);
            return checked;
          })
        : to;

  const convert: OwnStep = traits.async
    ? async (from, ctx, extra, run) =>
        finish(await own(await before(from, true, wanted(run)), ctx, extra, run), true, run)
    : (from, ctx, extra, run) => {
        const to = own(before(from, false, wanted(run)), ctx, extra, run);
        return isThenable(to)
          ? to.then((value) => finish(value, true, run))
          : finish(to, false, run);
      };
  withSafe(withShape(convert, { kind: 'validated', step, input, output, ...traits }));

  const { safe } = convert as OwnStep & { safe: OwnStep };
  const validate = (value: unknown): unknown =>
    applyWhenReady(safe(value), (result) => standardOf(result as never));
  const standard = { version: 1, vendor: 'mapwright', validate, ...offerJsonSchema(input, output) };
  return Object.assign(convert, { '~standard': standard });
}

/** The option of the converter in `step`, which also covers the validators around it. */
function findRethrow(step: OwnStep): Rethrow | undefined {
  const shape = getShape(step);
  if (shape?.kind === 'converter') return shape.plan.rethrow;
  if (shape?.kind === 'lazy') return (error) => !!findRethrow(shape.resolve())?.(error);
  return shape && 'step' in shape ? findRethrow(shape.step) : undefined;
}

/** Rules hold no types, so only a validator can describe a side. The standard says to throw otherwise. */
function offerJsonSchema(
  input: unknown,
  output: unknown,
): Partial<StandardJsonSchema['~standard']> {
  const find = (validator: unknown) =>
    (validator as Partial<StandardJsonSchema> | undefined)?.['~standard']?.jsonSchema;
  const ofInput = find(input);
  if (!ofInput) return {};
  return {
    jsonSchema: {
      input: (options) => ofInput.input(options),
      output(options) {
        const ofOutput = find(output);
        if (!ofOutput)
          throw definitionError(
            'the JSON Schema of the output needs an output validator that offers one',
          );
        return ofOutput.output(options);
      },
    },
  };
}

/** Whoever calls a Standard Schema knows only the input, so paths are source paths. A faulty program is no issue. */
function standardOf(result: Result<unknown>): StandardResult<unknown> {
  if (result.ok) return { value: result.value };
  const { issues } = result.error;
  if (issues.some(({ type }) => type === 'INVALID_FIELD')) throw result.error;
  return { issues: issues.map(toStandardIssue) };
}

/** Frameworks send these issues to the client, so the cause is not enumerable. */
function toStandardIssue({ message, sourcePath, cause }: Issue): StandardIssue {
  return Object.defineProperty({ message, path: sourcePath }, 'cause', { value: cause });
}
