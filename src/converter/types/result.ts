// The type of the converter that a list of rules and its options make.

import type { Many } from '../../core/many.js';
import type { DeepPartial, Flat, RequiredKey, Until } from '../../util/type-tools.js';
import type { AsyncConverter, Converter } from './converter.js';
import type { Defaulted } from './coverage.js';
import type { KeptByInto, MethodNotes } from './into.js';
import type { PatchNotes, ResultNotes } from './patch-notes.js';
import type {
  Adds,
  AnyRule,
  IsHook,
  Noted,
  NotesOf,
  RemarksOf,
  Rules,
  Tag,
  TakesContext,
} from './rule.js';
import type { Settings } from './settings.js';

/**
 * The target when issues may have dropped fields. A default for part of a field leaves it partial.
 */
type Lenient<To, Kept, Partly> = Flat<
  { [Key in keyof To as Key extends Kept | Partly ? never : Key]?: To[Key] } & {
    [Key in keyof To as Key extends Kept | Partly ? Key : never]: Key extends Partly
      ? DeepPartial<To[Key]>
      : To[Key];
  }
>;

/** The target under a strategy. `Kept` is the keys that no issue can drop. */
export type Target<To, Strategy, Defaults, Kept = never> = [Strategy] extends ['throw']
  ? To
  : Lenient<
      Until<Strategy, To>,
      Defaulted<Defaults, To> | Kept,
      Exclude<RequiredKey<Defaults>, Defaulted<Defaults, To>>
    >;

/** A list that could not be inferred, because it has a compile error, counts as adding nothing. */
type Output<To, List extends Rules, Added = Extract<RemarksOf<List[number]>, Adds<unknown>>> = [
  Added,
] extends [never]
  ? To
  : Many<To, (Added & Adds<unknown>)['adds']>;

/** The context that a caller still has to give. */
type Remaining<Ctx, S extends Settings> = [S['hasContext'], keyof S['context']] extends [
  false,
  never,
]
  ? Ctx
  : [Exclude<RequiredKey<NonNullable<Ctx>>, RequiredKey<S['context']>>] extends [never]
    ? Partial<Ctx> | undefined
    : Flat<Omit<Ctx, RequiredKey<S['context']>> & Partial<Ctx>>;

export type ConverterOf<Async, From, To, Ctx, SafeTo> = Async extends true
  ? AsyncConverter<From, To, Ctx, SafeTo>
  : Converter<From, To, Ctx, SafeTo>;

export type ConverterFrom<From, To, Ctx, List extends Rules, S extends Settings> = ConverterOf<
  S['isAsync'],
  From,
  Output<
    Target<
      To,
      S['errorHandling'],
      S['defaults'],
      S['requiredFields'][number] | KeptByInto<To, List[number], S['hasInto']>
    >,
    List
  >,
  Remaining<Ctx, S>,
  Output<To, List>
>;

/**
 * Hooks, `obj` and the test of a `when` count as taking the context. Fields and `skip` have notes.
 */
type HasHooks<R extends AnyRule> = R extends unknown
  ? [Noted<NotesOf<R>, Tag['setsSometimes']>] extends [never]
    ? IsHook<R>
    : true
  : never;

/**
 * A call with no context gives callbacks `undefined`. So where each key of the context is optional,
 * the argument is too, but only if no callback takes it. The option `context` covers the rest.
 * A declaration file may print this type, so it spells out `Nothing`.
 */
type WithoutContext<From, To, Ctx, List extends Rules, S extends Settings> = undefined extends Ctx
  ? unknown
  : [Record<never, never>, S['hasInto'], S['hasContext'], HasHooks<List[number]>] extends [
        Ctx,
        false,
        false,
        false,
      ]
    ? ConverterFrom<From, To, Ctx | undefined, List, S>
    : unknown;

/**
 * All that the converter's type has besides `ConverterFrom`. Mostly that is nothing: `unknown`.
 * Generic code may leave the conditions open in a declaration file, so they have no names.
 */
export type Extras<
  From,
  To,
  Ctx,
  List extends Rules,
  S extends Settings,
  Notes = ResultNotes<RemarksOf<List[number]>>,
  ForPatches =
    | Exclude<Notes, TakesContext>
    | MethodNotes<To, KeptByInto<To, List[number], S['hasInto']>>,
> = ([ForPatches] extends [never]
  ? unknown
  : PatchNotes<
      Noted<ForPatches, Tag['leftOutOfPatch'] | Tag['setsSometimes']>,
      Noted<ForPatches, Tag['wholeInPatch']>,
      Noted<ForPatches, Tag['partialInPatch']>,
      Noted<ForPatches, Tag['removedByPatch']>
    >) &
  (TakesContext extends Notes ? unknown : WithoutContext<From, To, Ctx, List, S>);

/**
 * The condition keeps this name out of a hover. It tests the list, which generic code knows too.
 */
export type Finished<From, To, Ctx, List extends Rules, S extends Settings> = [List] extends [
  unknown,
]
  ? ConverterFrom<From, To, Ctx, List, S> & Extras<From, To, Ctx, List, S>
  : never;
