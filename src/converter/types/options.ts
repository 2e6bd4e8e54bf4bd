import type { ErrorHandling, ErrorLogger } from '../../core/logger.js';
import type { PlanOptions } from '../../core/options.js';
import type { Nothing, Opaque, Until } from '../../util/type-tools.js';
import type { Into } from './into.js';
import type { AreLiterals } from './literals.js';
import type { Mode } from './settings.js';

export type Joiner<To> = (target: Partial<To>, part: Partial<To>) => Partial<To>;

/**
 * `DeepPartial`, less the symbol keys. bson's `ObjectId` has one whose type names its own `this`, and
 * an intersection in which both sides have that key has no end.
 */
type DefaultsFor<T> = T extends Opaque | readonly unknown[]
  ? T
  : T extends object
    ? { [Key in keyof T as Exclude<Key, symbol>]?: DefaultsFor<T[Key]> }
    : T;

/** What editors offer. Written out beside `Strategy`, they would keep it from being inferred. */
type StrategyHints<Strategy> = Until<Strategy, ErrorHandling>;

/** The options of the checked form. Each one that changes a type is inferred by itself. */
export interface Options<From, To, Ctx, Async, Strategy, Defaults, Given, Required, Unread, Join> {
  /** Leads every message. */
  readonly name?: string;
  /** Supplies the object to fill, such as `() => new User()`, once every field has its value. */
  readonly into?: Into<From, To, Ctx, Async>;
  /** Fills fields that are `undefined`, through nested objects. Each result gets its own copy. */
  readonly defaults?: Defaults & DefaultsFor<To>;
  /** Fills what the caller's context lacks. If it covers the context, the argument is optional. */
  readonly context?: Given & Partial<Ctx>;
  /** Target fields that must be neither `null` nor `undefined`, whatever the strategy. */
  readonly requiredFields?: Required;
  /** `'throw'` stops at the first issue. `'warn'` and `'ignore'` drop the field and go on. */
  readonly errorHandling?: Strategy | StrategyHints<Strategy>;
  /** Hears of each issue under `'warn'`. The default is the console. */
  readonly logger?: ErrorLogger;
  /** Picks the errors of callbacks that reach the caller as they are, even through `.safe`. */
  readonly rethrow?: (error: unknown) => boolean;
  /** How many fields of an async converter may be awaited at once: 1 by default, or `Infinity`. */
  readonly concurrency?: number;
  /** Joins the result of an `obj` rule to the target. That rule may then set another's key. */
  readonly mergeStrategy?: Join | Joiner<To>;
  /** Makes it a compile error to leave a source key neither read nor named in `ignore`. */
  readonly strictSource?: Unread;
  /** Gives one target for a source object that is met twice, and a cycle for a cycle. */
  readonly preserveReferences?: boolean;
}

/** Does not compile if the run time has an option that `Options` lacks. */
export type OptionsAreTyped = Pick<Options<0, 0, 0, 0, 0, 0, 0, 0, 0, 0>, keyof PlanOptions>;

/**
 * The options of a converter. With `satisfies`, the compiler still knows which of them were given.
 *
 * @example
 * ```ts
 * import { type ConverterOptions, createConverter } from 'mapwright/strict';
 *
 * type User = { name: string; role: string };
 *
 * const options = {
 *   defaults: { role: 'guest' },
 * } satisfies ConverterOptions<{ name: string }, User>;
 * const toUser = createConverter<{ name: string }, User>()(({ copy }) => [copy('name')], options);
 * ```
 */
export type ConverterOptions<From, To, Ctx = undefined, Async extends boolean = false> = Options<
  From,
  To,
  Ctx,
  Async,
  ErrorHandling,
  unknown,
  unknown,
  readonly (keyof To & string)[],
  boolean,
  never
>;

/**
 * Infers the keys of the options, and then their full type. The keys come first: the compiler
 * checks the rules once before it reads `into: (_from, ctx) => ctx.entity`, and knows only the key
 * then. The full type is `never` until it has read them, and then tells what may be `undefined`.
 */
export type InferGiven<Keys extends PropertyKey, GivenOptions> = [Keys] extends [unknown]
  ? unknown
  : Record<Keys, unknown> | GivenOptions;

type IsGiven<Name extends string, Keys, GivenOptions> = [Name, GivenOptions] extends [
  Keys,
  Record<Name, Nothing>,
]
  ? true
  : false;

/** Under strict, an option that may be `undefined` makes nothing good. */
type IsUnsure<Name extends string, Keys, GivenOptions, M extends Mode> = M['isStrict'] extends true
  ? IsGiven<Name, Keys, GivenOptions> extends true
    ? false
    : true
  : false;

/**
 * `undefined` in place of the options. Inference would drop a bare one, and `GivenOptions` must
 * show it.
 */
export type NoneGiven<GivenOptions> = undefined & InferOptions<GivenOptions>;

/** Asks nothing of an argument, and has its type inferred. */
export type InferOptions<GivenOptions> = [GivenOptions] extends [unknown] ? unknown : GivenOptions;

/** The `Settings` that were inferred from some options. */
export interface GivenSettings<
  Strategy extends ErrorHandling,
  Defaults,
  Given,
  Required extends readonly string[],
  Unread extends boolean,
  Join,
  Keys,
  GivenOptions,
  M extends Mode,
> extends Mode<M['isAsync'], M['isStrict'], M['way']> {
  readonly hasOptions: true;
  readonly errorHandling: Strategy;
  readonly defaults: IsUnsure<'defaults', Keys, GivenOptions, M> extends true
    ? Partial<Defaults>
    : Defaults;
  readonly context: IsUnsure<'context', Keys, GivenOptions, M> extends true ? Nothing : Given;
  readonly hasContext: IsGiven<'context', Keys, GivenOptions>;
  readonly requiredFields: IsUnsure<'requiredFields', Keys, GivenOptions, M> extends true
    ? []
    : Required;
  readonly surelyRequired:
    | AreLiterals<Required>
    | IsGiven<'requiredFields', Keys, GivenOptions> extends true
    ? Required[number]
    : never;
  readonly hasMergeStrategy: [Join] extends [never] ? false : true;
  readonly hasInto: IsGiven<'into', Keys, GivenOptions>;
  readonly hasConcurrency: IsGiven<'concurrency', Keys, GivenOptions>;
  readonly strictSource: Unread;
}
