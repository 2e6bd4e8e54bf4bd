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
  /** Leads every message, and names the function in stack traces. It may be any text. */
  readonly name?: string;
  /** Supplies the object to fill, such as `() => new User()`, once every field has its value. */
  readonly into?: Into<From, To, Ctx, Async>;
  /**
   * Fills fields that are `undefined`, through nested objects. Each result gets its own copy.
   *
   * A field with a default may have an optional source. A default array is never joined to another.
   * A nested object that lacks a field is copied, so the source stays as it is. An instance with
   * methods or accessors cannot be copied, so it is an error if it lacks one.
   *
   * The objects, arrays, dates, maps and sets in a default are copied. A subclass of these keeps
   * its class, and its `#private` fields start afresh. All results share a subclass with both such
   * fields and a constructor, and an instance of any other class. Make it in a function rule if
   * they should not.
   */
  readonly defaults?: Defaults & DefaultsFor<To>;
  /**
   * Fills what the caller's context lacks. If it covers the context, the argument is optional.
   *
   * If all keys are optional, give `{}`, because callbacks would otherwise get `undefined`. That is
   * not needed if no callback takes the context. Hooks, `obj`, `into` and the test of a `when`
   * always count as taking it.
   *
   * The caller's object never changes: callbacks get a copy with the missing keys. A method or
   * accessor that uses a `#private` field runs on the instance as it was passed, and so sees none
   * of them.
   */
  readonly context?: Given & Partial<Ctx>;
  /** Target fields that must be neither `null` nor `undefined`, whatever the strategy. */
  readonly requiredFields?: Required;
  /** `'throw'` stops at the first issue. `'warn'` and `'ignore'` drop the field and go on. */
  readonly errorHandling?: Strategy | StrategyHints<Strategy>;
  /** Hears of each issue under `'warn'`. The default is the console. */
  readonly logger?: ErrorLogger;
  /**
   * Picks the errors of callbacks that reach the caller as they are, even through `.safe`.
   *
   * It covers what a converter inside your own function throws. What that converter would skip
   * under `'warn'` or `'ignore'` is covered if you call it before your function first waits. The
   * result of its `.safe` is yours.
   *
   * What such a converter rethrows passes every parent. Only the time tells that an error was
   * rethrown inside your function, so there are four limits:
   *
   * - If two calls overlap, and both their functions throw the very same value, one may pass on
   *   what only the other's `rethrow` accepts.
   * - Of the rethrown values that are no objects, only the latest 1,000 are known. Throw an
   *   `Error`.
   * - The ES module and the CommonJS build do not see into each other's functions. With one on each
   *   side of your function, give both converters the option.
   * - A converter with no function of yours in it does not watch for such errors. If a getter of
   *   its source calls a converter with `rethrow`, give both the option.
   */
  readonly rethrow?: (error: unknown) => boolean;
  /**
   * How many fields of an async converter may be awaited at once: 1 by default, or `Infinity`.
   *
   * `.safe` finds every issue that it finds without this option. It can find more only in a step
   * that follows a converter with `post`, `add` or `into`, as in a `sequence`: in order, that step
   * is skipped after an earlier item's issue.
   */
  readonly concurrency?: number;
  /** Joins the result of an `obj` rule to the target. That rule may then set another's key. */
  readonly mergeStrategy?: Join | Joiner<To>;
  /** Makes it a compile error to leave a source key neither read nor named in `ignore`. */
  readonly strictSource?: Unread;
  /**
   * Gives one target for a source object that is met twice, and a cycle for a cycle.
   *
   * - It covers the converters that are nested as steps. A pair takes it for each direction.
   * - `convertAll`, and `each` outside a converter, start afresh for each item.
   * - A target is not shared between contexts. Each `withContext` step keeps its own, for as long
   *   as it gives contexts with the same values.
   * - `each` and `record` make a new array or dictionary every time. Only their items are shared.
   * - It is an error if `merge`, `obj` or a two-way union would copy an ancestor that is not filled
   *   yet, or if a default would have to add to one.
   * - An operator's `onError` hears only of an item's first issue.
   */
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
