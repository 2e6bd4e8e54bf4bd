import * as t from 'io-ts';
import { isPair } from '../../converter/directions.js';
import type { Pair } from '../../converter/types/pair.js';
import type { Issue } from '../../core/error.js';
import { definitionError, wrongStep } from '../../core/issues.js';
import { isAsync } from '../../core/shape.js';
import { isObject } from '../../util/objects.js';
import { assertVersion2 } from '../assert-version-2.js';
import { assertIoTs } from './assert-io-ts.js';

/**
 * Makes an io-ts type of a pair and the io-ts types of its two sides. It decodes with `input` and
 * then converts. `output` is its type guard.
 *
 * Each issue becomes an io-ts failure. `encode` converts in reverse and then encodes with `input`.
 * The type has the `name` of `output`.
 *
 * @example
 * ```ts
 * import * as t from 'io-ts';
 * import { codec } from 'mapwright/strict';
 * import { toIoTs } from 'mapwright/io-ts';
 *
 * const percent = codec((points: number) => points / 100, (share: number) => share * 100);
 * toIoTs(percent, { input: t.number, output: t.number }).encode(0.5); // => 50
 * ```
 */
export function toIoTs<Wire, Domain, Encoded, Input>(
  pair: Pair<Wire, Domain>,
  sides: {
    readonly input: t.Type<NoInfer<Wire>, Encoded, Input>;
    readonly output: { readonly name: string; readonly is: t.Is<NoInfer<Domain>> };
  },
): t.Type<Domain, Encoded, Input> {
  assertVersion2(t.success(0), 'io-ts');
  if (!isPair(pair as unknown)) throw wrongStep('a pair as the first argument of toIoTs', pair);
  if (isAsync(pair.forward) || isAsync(pair.reverse)) {
    throw definitionError('io-ts is synchronous, but the pair is async');
  }
  assertIoTs(sides?.input, 'the input of toIoTs');
  assertIoTs(sides.output, 'the output of toIoTs');
  const { input, output } = sides;

  const validate: t.Validate<Input, Domain> = (value, context) => {
    const wire = input.validate(value, context);
    if (wire._tag === 'Left') return wire;
    const result = pair.forward.safe(wire.right);
    if (!result.ok) {
      return t.failures(result.error.issues.map((issue) => toFailure(issue, value, context)));
    }
    if (output.is(result.value)) return t.success(result.value);
    return t.failure(value, context, `the converted value is not ${output.name}`);
  };
  return new t.Type(output.name, output.is, validate, (value) => input.encode(pair.reverse(value)));
}

function toFailure(
  { sourcePath, message }: Issue,
  source: unknown,
  outer: t.Context,
): t.ValidationError {
  const context = [...outer];
  let value = source;
  for (const key of sourcePath) {
    value = isObject(value) ? value[key] : undefined;
    context.push({ key: `${key}`, type: t.unknown, actual: value });
  }
  return { value, context, message };
}
