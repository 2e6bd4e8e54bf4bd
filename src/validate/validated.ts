import type { Result } from '../converter/types/converter.js';
import { lending } from '../core/behind-function.js';
import type { Issue } from '../core/error.js';
import { assertFunction, definitionError } from '../core/issues.js';
import { createMany, isMany } from '../core/many.js';
import type { Rethrow } from '../core/options.js';
import { addRethrow, asRun, type Run } from '../core/run.js';
import { asOwn, isAsync, type OwnStep, withShape } from '../core/shape.js';
import { findTraits, listChildren, someStep } from '../core/walk.js';
import { applyWhenReady } from '../engine/and-then.js';
import { ensureRun } from '../engine/enter-run.js';
import { withSafe } from '../engine/safe.js';
import { keepMarks } from '../patch/keep-marks.js';
import { isThenable } from '../util/objects.js';
import { createInputValidator, createValidator, type Validator } from './create-validator.js';
import { tracePath } from './trace-path.js';
import type {
  StandardIssue,
  StandardJsonSchema,
  StandardResult,
  StandardSchema,
} from './types/standard-schema.js';
import type { AnyConverter, ValidatedOf, Validators } from './types/validated.js';

const unchecked: Validator = (value) => value;

/**
 * Puts Standard Schema validators before and after a converter. The result accepts `unknown`, and
 * is itself a Standard Schema.
 *
 * @example
 * ```ts
 * import { createConverter, validated } from 'mapwright/strict';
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
  const sides = listSides(validators);
  const { input, output } = validators;
  const validateInput = sides.includes('input') ? createInputValidator(input, step) : unchecked;
  const validateOutput = sides.includes('output') ? createOutputValidator(output, step) : undefined;

  const own = asOwn(step);
  const async = isAsync(step);
  const ownRethrow = findTraits([step]).mayRethrow ? findRethrow(step) : undefined;
  const toValidatorRun = (given: unknown): Run | undefined =>
    ownRethrow ? addRethrow(ensureRun(given), ownRethrow) : asRun(given);

  const finish = (to: unknown, awaits: boolean, run: Run | undefined): unknown => {
    if (!validateOutput) return to;
    if (isMany(to)) {
      const primary = validateOutput(to.primary, awaits, run);
      return applyWhenReady(primary, (checked) => createMany(checked, to.additional));
    }
    return applyWhenReady(validateOutput(to, awaits, run), (checked) =>
      keepMarks(to, checked, step),
    );
  };

  const convertAsync: OwnStep = async (from, ctx, extra, given) => {
    const run = asRun(given);
    const validatorRun = toValidatorRun(run);
    const checked = await validateInput(from, true, validatorRun);
    const to = await lending(run, own)(checked, ctx, extra, run);
    return finish(to, true, validatorRun);
  };

  const convertSync: OwnStep = (from, ctx, extra, run) => {
    const validatorRun = toValidatorRun(run);
    const checked = validateInput(from, false, validatorRun);
    const to = own(checked, ctx, extra, run);
    // A plain function may give a promise without being known to.
    if (isThenable(to)) return to.then((settled) => finish(settled, true, validatorRun));
    return finish(to, false, validatorRun);
  };

  const convert = async ? convertAsync : convertSync;
  withSafe(
    withShape(convert, { kind: 'validated', step, input, output, async, callsFunction: true }),
  );

  const { safe } = convert as OwnStep & { safe: OwnStep };
  const validate = (value: unknown): unknown =>
    applyWhenReady(safe(value), (result) => toStandardResult(result as never));
  const standard = { version: 1, vendor: 'mapwright', validate, ...offerJsonSchema(input, output) };
  return Object.assign(convert, { '~standard': standard });
}

/** Refuses a misspelt side, which would let data through unchecked. */
function listSides(validators: object | undefined): string[] {
  const sides = Object.keys(validators ?? {});
  const areKnown = sides.every((side) => side === 'input' || side === 'output');
  if (sides.length > 0 && areKnown) return sides;
  throw definitionError(
    'validated takes its validators as { input, output }, and needs at least one',
  );
}

function createOutputValidator(schema: unknown, step: OwnStep): Validator {
  return createValidator(schema, 'output validator', (keys) => ({
    path: keys,
    sourcePath: tracePath(step, keys, 'source'),
  }));
}

/** The option of the outermost converters in `step`, which also covers the validators around it. */
function findRethrow(step: OwnStep): Rethrow {
  return (error) =>
    someStep(
      step,
      (shape) => shape?.kind === 'converter' && Boolean(shape.plan.rethrow?.(error)),
      (shape) => (shape.kind === 'converter' ? [] : listChildren(shape)),
    );
}

/**
 * Rules hold no types, so only a validator can describe a side. The standard says to throw
 * otherwise.
 */
function offerJsonSchema(
  input: unknown,
  output: unknown,
): Partial<StandardJsonSchema['~standard']> {
  const ofInput = findJsonSchema(input);
  if (!ofInput) return {};
  return {
    jsonSchema: {
      input: (options) => ofInput.input(options),
      output(options) {
        const ofOutput = findJsonSchema(output);
        if (!ofOutput) {
          throw definitionError(
            'the JSON Schema of the output needs an output validator that offers one',
          );
        }
        return ofOutput.output(options);
      },
    },
  };
}

function findJsonSchema(
  validator: unknown,
): StandardJsonSchema['~standard']['jsonSchema'] | undefined {
  return (validator as Partial<StandardJsonSchema> | undefined)?.['~standard']?.jsonSchema;
}

/**
 * Whoever calls a Standard Schema knows only the input, so paths are source paths. A mistake in the
 * program is thrown, since it is no issue of the data.
 */
function toStandardResult(result: Result<unknown>): StandardResult<unknown> {
  if (result.ok) return { value: result.value };
  const { issues } = result.error;
  if (issues.some(({ type }) => type === 'INVALID_FIELD')) throw result.error;
  return { issues: issues.map(toStandardIssue) };
}

/** Frameworks send these issues to the client, so the cause is not enumerable. */
function toStandardIssue({ message, sourcePath, cause }: Issue): StandardIssue {
  return Object.defineProperty({ message, path: sourcePath }, 'cause', { value: cause });
}
