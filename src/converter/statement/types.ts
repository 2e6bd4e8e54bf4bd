import type { ErrorHandling, Logger } from '../../core/logger.js';
import type { Many } from '../../core/many.js';

/** An object whose keys are neither declared nor checked. */
export type GenericObject = Record<string, unknown>;

/** Gives the value of one target field. The context is the second type parameter. */
export type FieldFunction<
  From = GenericObject,
  Ctx = GenericObject,
  To = GenericObject,
  Value = unknown,
> = (from: From, ctx: Ctx, to: Partial<To>) => Value | PromiseLike<Value>;

type Part<From, To, Ctx> = {
  [Key in keyof To]?: To[Key] | undefined | FieldFunction<From, Ctx, To, To[Key] | undefined>;
};

/** Gives several target fields. A value that is a function is called for the field's value. */
export type ObjectFunction<
  From = GenericObject,
  To = GenericObject,
  Ctx = GenericObject,
> = FieldFunction<
  From,
  Ctx,
  To,
  // biome-ignore lint/suspicious/noConfusingVoidType: the function may have no return statement.
  Part<From, To, Ctx> | null | undefined | void
>;

/**
 * Adds objects to the result of the call that is running, and gives all that it has added so far.
 */
export type AddFunction = (...objects: object[]) => object[];

/** A `pre` or `post` hook of the statement form. The context comes first. */
export type HookFunction<From = GenericObject, To = GenericObject, Ctx = GenericObject> = (
  ctx: Ctx,
  from: From,
  to: Partial<To>,
  add: AddFunction,
) => unknown;

/** Joins the result of an `obj` rule to the target. */
export type MergeStrategy<To = GenericObject> = (
  target: Partial<To>,
  source: Partial<To>,
) => Partial<To>;

/** A definition in the statement form. */
export type ConverterDefinition<From = GenericObject, To = GenericObject, Ctx = GenericObject> = (
  field: <Key extends keyof To>(
    name: Key,
    fn: FieldFunction<From, Ctx, To, To[Key] | undefined>,
    options?: { readonly required?: boolean },
  ) => void,
  obj: (fn: ObjectFunction<From, To, Ctx>, callFunctions?: boolean) => void,
  pre: (fn: HookFunction<From, To, Ctx>, name?: string) => void,
  post: (fn: HookFunction<From, To, Ctx>, name?: string) => void,
  add: AddFunction,
  defaults: Partial<To>,
  ctx: Ctx,
) => void;

/** The options of the statement form. */
export interface ConverterOptions<To = GenericObject, Ctx = GenericObject> {
  readonly name?: string;
  readonly defaults?: Partial<To>;
  readonly context?: Partial<Ctx>;
  readonly requiredFields?: readonly (keyof To)[];
  readonly errorHandling?: ErrorHandling;
  readonly logger?: Logger;
  readonly mergeStrategy?: MergeStrategy<To>;
}

/** A converter in the statement form. It gives a `Many` only if something was added. */
export interface StatementConverter<From, To, Ctx> {
  (from: From): Promise<To | Many<To>>;
  (from: From, ctx: Partial<Ctx> | undefined): Promise<To | Many<To>>;
}

/** Two converters that go opposite ways. Either may be synchronous or async. */
export interface BidirectionalConverter<A = GenericObject, B = GenericObject> {
  forward: (from: A) => B | Many<B> | Promise<B | Many<B>>;
  reverse: (from: B) => A | Many<A> | Promise<A | Many<A>>;
}
