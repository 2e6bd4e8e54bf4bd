import type { ErrorHandling, FaultLogger } from '../../core/logger.js';
import type { Many } from '../../core/many.js';
import type { DeepPartial, Flat, Problem, RequiredKey, Until } from '../../core/type-tools.js';
import type { AsyncConverter, Converter } from './converter.js';
import type { Defaulted } from './coverage.js';
import type { HasInto, InferOptionKeys, Into, KeptByInto, MethodNotes } from './into.js';
import type { OwnKit } from './kit.js';
import type { Leak } from './leak.js';
import type { ListProblems } from './list-check.js';
import type { WithPatchNotes } from './patch-notes.js';
import type { Adds, NotesOf, Rules } from './rule.js';

export type Context = object | undefined;
export type Nothing = Record<never, never>;
export type Joiner<To> = (target: Partial<To>, part: Partial<To>) => Partial<To>;

/** The options of the checked form. Each one that changes a type is inferred by itself. */
export interface Options<From, To, Ctx, Async, Strategy, Defaults, Given, Required, Strict, Join> {
  /** Leads every message. */
  readonly name?: string;
  /** Supplies the object to fill, such as `() => new User()`. It is called once every field has its value. */
  readonly into?: Into<From, To, Ctx, Async>;
  /** Fills fields that are `undefined`, through nested objects. Each result gets its own copy. */
  readonly defaults?: Defaults & DeepPartial<To>;
  /** Fills what the caller's context lacks. If it covers the context, the argument is optional. */
  readonly context?: Given & Partial<Ctx>;
  /** Target fields that must be neither `null` nor `undefined`, whatever the strategy. */
  readonly requiredFields?: readonly Required[];
  /** `'throw'` stops at the first fault. `'warn'` and `'ignore'` drop the field and go on. */
  readonly errorHandling?: Strategy;
  /** Hears of each fault under `'warn'`. The default is the console. */
  readonly logger?: FaultLogger;
  /** Picks the errors of callbacks that reach the caller as they are, under any strategy and through `.safe`. */
  readonly rethrow?: (error: unknown) => boolean;
  /** How many fields of an async converter may be awaited at once. The default is 1, and `Infinity` is allowed. */
  readonly concurrency?: number;
  /** Joins the result of an `obj` rule to the target. With it, such a rule may set a key that another rule sets. */
  readonly mergeStrategy?: Join | Joiner<To>;
  /** Makes it a compile error to leave a source key neither read by a path nor named in `ignore`. */
  readonly strictSource?: Strict;
  /** Gives one target for a source object that is met twice, here or in a nested converter, and a cycle for a cycle. */
  readonly preserveReferences?: boolean;
}

/** The target when faults may have dropped fields. A default that fills a field in part leaves that field partial. */
type Lenient<To, Kept, Partly> = Flat<
  { [Key in keyof To as Key extends Kept | Partly ? never : Key]?: To[Key] } & {
    [Key in keyof To as Key extends Kept | Partly ? Key : never]: Key extends Partly
      ? DeepPartial<To[Key]>
      : To[Key];
  }
>;

export type Target<To, Strategy, Defaults, Required = never> = [Strategy] extends ['throw']
  ? To
  : Lenient<
      Until<Strategy, To>,
      Defaulted<Defaults, To> | Required,
      Exclude<RequiredKey<Defaults>, Defaulted<Defaults, To>>
    >;

/** A list that could not be inferred, because it has a compile error, counts as adding nothing. */
export type Output<
  To,
  List extends Rules,
  Added = Extract<NotesOf<List[number]>, Adds<unknown>>,
> = [Added] extends [never] ? To : Many<To, (Added & Adds<unknown>)['adds']>;

/** The context that a caller still has to give. */
export type Remaining<Ctx, Given> = [keyof Given] extends [never]
  ? Ctx
  : [Exclude<RequiredKey<NonNullable<Ctx>>, RequiredKey<Given>>] extends [never]
    ? Partial<Ctx> | undefined
    : Flat<Omit<Ctx, RequiredKey<Given>> & Partial<Ctx>>;

export type ConverterOf<Async, From, To, Ctx, Whole> = Async extends true
  ? AsyncConverter<From, To, Ctx, Whole>
  : Converter<From, To, Ctx, Whole>;

export type StrayDefaults<Defaults, To> = [keyof Defaults] extends [never]
  ? never
  : Leak<Defaults, To> extends infer Path
    ? Path extends `.${infer Key}`
      ? `defaults has '${Key}', which the target does not declare`
      : never
    : never;

type StrayConcurrency<Async, OptionKeys> = ['concurrency', Async] extends [OptionKeys, false]
  ? 'the option concurrency is for async converters: use createAsyncConverter'
  : never;

/**
 * The list if it has no fault, else the sentences that name its faults. Against bare text, the compiler may blame
 * each rule for not being a character of it, and print no sentence.
 */
export type Checked<List, Problems> = [Problems] extends [never]
  ? List
  : Problem<Problems & string>;

export type DefinitionProblems<
  From,
  To,
  List extends Rules,
  Async extends boolean,
  Defaults,
  Required extends string,
  Strict extends boolean,
  Join,
  OptionKeys,
> =
  | StrayDefaults<Defaults, To>
  | StrayConcurrency<Async, OptionKeys>
  | ListProblems<
      From,
      To,
      List,
      {
        async: Async;
        defaults: Defaults;
        required: Required;
        merges: [Join] extends [never] ? false : true;
        into: HasInto<OptionKeys>;
        strictSource: Strict;
      }
    >;

/** The converter that a list and its options make. */
export type Made<
  From,
  To,
  Ctx,
  List extends Rules,
  Async,
  Strategy,
  Defaults,
  Given,
  Required,
  OptionKeys,
> = WithPatchNotes<
  ConverterOf<
    Async,
    From,
    Output<
      Target<To, Strategy, Defaults, Required | KeptByInto<To, List[number], OptionKeys>>,
      List
    >,
    Remaining<Ctx, Given>,
    Output<To, List>
  >,
  NotesOf<List[number]> | MethodNotes<To, KeptByInto<To, List[number], OptionKeys>>
>;

/** The second call of the checked form: it takes the rules and the options, and checks them as a whole. */
export type Define<From, To, Ctx, Async extends boolean> = <
  const List extends Rules = [],
  Strategy extends ErrorHandling = 'throw',
  Defaults extends DeepPartial<To> | Nothing = Nothing,
  Given extends Partial<Ctx> | Nothing = Nothing,
  Required extends keyof To & string = never,
  Strict extends boolean = false,
  Join extends Joiner<To> = never,
  OptionKeys extends PropertyKey = never,
>(
  define: (
    // Nothing can be learnt from the kit, and trying costs more than a converter of fifty fields.
    kit: NoInfer<OwnKit<From, To, Ctx, Target<To, Strategy, Defaults>>>,
  ) => Checked<
    List,
    DefinitionProblems<From, To, List, Async, Defaults, Required, Strict, Join, OptionKeys>
  >,
  options?: Options<From, To, Ctx, Async, Strategy, Defaults, Given, Required, Strict, Join> &
    InferOptionKeys<OptionKeys>,
) => Made<From, To, Ctx, List, Async, Strategy, Defaults, Given, Required, OptionKeys>;
