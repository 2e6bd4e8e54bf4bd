import type { AsyncConverter, Converter } from '../../converter/types/converter.js';
import type { Refusal } from '../../converter/types/sentence.js';
import type { ContextOf, ResultOf, SourceOf } from '../../converter/types/signature.js';
import type { Many } from '../../core/many.js';
import type { Box, IsSame, MayBePromise, Problem } from '../../util/type-tools.js';
import type { InputOf, OutputOf, StandardJsonSchema, StandardSchema } from './standard-schema.js';
import type { InputProblem, OutputProblem } from './validator-check.js';

export type AnyConverter = (from: never, ctx: never) => unknown;

/** The value that `.safe` gives, which has every field even under `'warn'`. */
type SafeValueOf<Fn> = Fn extends { readonly safe: infer Safe }
  ? ValueOf<Awaited<ResultOf<Safe>>>
  : Awaited<ResultOf<Fn>>;
type ValueOf<Result> = Result extends { readonly ok: true; readonly value: infer Value }
  ? Value
  : never;

/** A result once the output validator, if there is one, has had it. */
type AfterValidator<To, Output> = [Output] extends [undefined]
  ? To
  : To extends Many<unknown, infer Extra>
    ? Many<OutputOf<Output>, Extra>
    : OutputOf<Output>;

/** `Fn` is any converter while the compiler puts off an inline call, such as `invert(pair)`. */
type InputArg<Fn, Input, Strict> =
  IsSame<Fn, AnyConverter> extends true ? Input : CheckedInput<Fn, Input, Strict>;

type CheckedInput<Fn, Input, Strict> =
  Box<OutputOf<Input>> extends Box<SourceOf<Fn>>
    ? Strict extends true
      ? CheckedValidator<Input, InputProblem<OutputOf<Input>, SourceOf<Fn>>>
      : Input
    : Problem<"the input validator's output does not fit the converter's source"> & {
        expected: SourceOf<Fn>;
        got: OutputOf<Input>;
      };

type OutputArg<Fn, Output, Strict> = Strict extends true
  ? CheckedValidator<Output, OutputProblem<Awaited<ResultOf<Fn>>, InputOf<Output>>>
  : Output;

type CheckedValidator<Validator, Sentence> = [Sentence] extends [never]
  ? Validator
  : NoInfer<Refusal<Sentence>>;

/** At least one side is given. */
export type Validators<Fn, Input, Output, Strict = false> = {
  readonly input?: InputArg<Fn, Input, Strict>;
  readonly output?: OutputArg<Fn, Output, Strict>;
} & ([Input | Output] extends [undefined]
  ? Problem<'validated needs an input or an output validator'>
  : unknown);

/** A Standard Schema is called without a context, so a converter that needs one is none. */
type AsSchema<Input, To, Ctx> = undefined extends Ctx ? StandardSchema<Input, To> : unknown;

/**
 * What `validated` gives: a converter of `unknown` that is also a Standard Schema.
 *
 * @example
 * ```ts
 * import type { Validated } from 'mapwright/strict';
 *
 * const nameIn = (body: unknown, read: Validated<{ user_name: string }, { name: string }>) =>
 *   read(body).name;
 * ```
 */
export type Validated<Input, To, Ctx = undefined, SafeTo = To, Async = false> = (Async extends true
  ? AsyncConverter<unknown, To, Ctx, SafeTo>
  : Converter<unknown, To, Ctx, SafeTo>) &
  AsSchema<Input, SafeTo, Ctx>;

/** What `validated` gives for these arguments. The condition keeps this name out of a hover. */
export type ValidatedOf<Fn, Input, Output> = [Fn] extends [unknown]
  ? Validated<
      [Input] extends [undefined] ? SourceOf<Fn> : InputOf<Input>,
      AfterValidator<Awaited<ResultOf<Fn>>, Output>,
      ContextOf<Fn>,
      AfterValidator<SafeValueOf<Fn>, Output>,
      MayBePromise<ResultOf<Fn>>
    > &
      ([Input, undefined] extends [StandardJsonSchema, ContextOf<Fn>]
        ? StandardJsonSchema
        : unknown)
  : never;
