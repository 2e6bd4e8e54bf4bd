import type { AsyncConverter, Converter } from '../../converter/types/converter.js';
import type { Pair } from '../../converter/types/pair.js';
import type {
  IsPatchable,
  LeftOutOf,
  PartialOf,
  RemovedOf,
  WholeOf,
} from '../../converter/types/patch-notes.js';
import type { OneOf } from '../../converter/types/sentence.js';
import type { MethodKey } from '../../core/inside.js';
import type { Many } from '../../core/many.js';
import type { Quoted } from '../../core/path-types.js';
import type { AnyValue, DeepPartial, IsSame, Opaque, Or, Problem } from '../../util/type-tools.js';
import type { HasFields, Patch, Under } from './patch.js';

/** Refuses what its type shows to have no rules: a codec, a sequence or a validated converter. */
export type HasRules<Made> = [
  Extract<WholeOf<Made>, '*'> | Extract<keyof Made, '~standard'>,
] extends [never]
  ? unknown
  : Problem<'patchOf needs rules to work from: give it what createConverter or createPair made'>;

/** Refuses a converter whose patch may remove a key that the target requires. */
export type KeepsRequired<
  Way,
  Otherwise = unknown,
  Paths = RemovedPath<RemovedOf<Way>, LeftOutOf<Way>>,
> = [Paths] extends [never]
  ? Otherwise
  : Problem<`a patch runs no default, so it may remove the required '${OneOf<Paths> & string}': use orElse or withDefault in its rule`>;

type RemovedPath<Paths, LeftOut extends string> = Exclude<Paths, LeftOut | `${LeftOut}.${string}`>;

/** The patch form: `Converter<Api, User>` gives `Converter<Patch<Api>, Patch<User>>`. */
export type PatchOf<Made, Strict = false> = Made extends {
  readonly forward: infer Forward;
  readonly reverse: infer Reverse;
}
  ? Or<
      MirroredPatch<Made, Strict>,
      BothWays<OneWayPatch<Forward, Strict>, OneWayPatch<Reverse, Strict>>
    >
  : OneWayPatch<Made, Strict>;

/** A plain `Pair` gives a plain `Pair`, which reads best. Any other gives `never`. */
type MirroredPatch<Made, Strict> = Made extends (from: infer Wire, ctx: infer Ctx) => infer Domain
  ? IsSame<Made, Pair<Wire, Domain, ContextOf<Ctx>>> extends true
    ? [StrictWhole<Wire, Domain, Strict> | StrictWhole<Domain, Wire, Strict>] extends [never]
      ? Pair<Patch<Wire>, Patch<Domain>, ContextOf<Ctx>>
      : never
    : never
  : never;

/**
 * As `TwoWay`, but the condition keeps a name out of a hover, which then starts with `Converter`.
 */
type BothWays<Forward, Reverse> = [Forward] extends [unknown]
  ? Forward & { readonly forward: Forward; readonly reverse: Reverse }
  : never;

type StrictWhole<From, To, Strict> = Strict extends true ? NeededWhole<From, To> : never;

type ContextOf<Parameter> = unknown extends Parameter ? undefined : Parameter;
type Primary<Out> = Out extends Many<infer First> ? First : Out;

/** It reads `.safe`, whose value has every field even under `'warn'`. */
type OneWayPatch<Way, Strict> = Way extends {
  readonly safe: (from: infer From, ctx: infer Ctx) => infer Outcome;
}
  ? Extract<Awaited<Outcome>, { ok: true }> extends { readonly value: infer To }
    ? ConverterLike<
        Outcome,
        Body<
          Way,
          Patch<From, WholeOf<Way> | StrictWhole<From, Patched<Way, To, Strict>, Strict>>,
          Strict
        >,
        Patch<InPart<Patched<Way, To, Strict>, PartialOf<Way>>, never, LeftOutOf<Way>>,
        ContextOf<Ctx>
      >
    : never
  : never;

/** The reverse of a pair is refused only where it is called, so the forward one still serves. */
type Body<Way, Given, Strict> = Strict extends true ? KeepsRequired<Way, Given> : Given;

type Patched<Way, To, Strict> = Strict extends true
  ? WithPlainParts<Primary<To>, LeftOutOf<Way>>
  : Primary<To>;

/**
 * A nested converter with `into` leaves the methods out of its patch, and gives a plain part of the
 * instance. `assignPatch` takes that, and `applyPatch` refuses it.
 */
type WithPlainParts<To, LeftOut> = [Extract<LeftOut, `${string}.${string}`>] extends [never]
  ? To
  : { [Key in keyof To]: PlainPart<To[Key], Under<LeftOut, Key>> };

type PlainPart<Value, LeftOut> = [LeftOut] extends [never]
  ? Value
  : [HasFields<Value>, Quoted<MethodKey<Value>>] extends [true, LeftOut]
    ? WithPlainParts<Omit<Value, MethodKey<Value>>, LeftOut>
    : Value;

/** The target as a patch gives it. `applyPatch` then refuses a part of what may be absent. */
type InPart<To, Keys> = [Keys] extends [never]
  ? To
  : { [Key in keyof To]: Key extends Keys ? DeepPartial<To[Key]> : To[Key] };

type ConverterLike<Outcome, From, To, Ctx> =
  Outcome extends Promise<unknown> ? AsyncConverter<From, To, Ctx> : Converter<From, To, Ctx>;

type MostLevels = 4;

/**
 * The source paths that a patch must give whole, since they may fill an object that the target does
 * not always have. A converter's type lists no rules, so this goes by the same key or a fitting
 * type.
 *
 *     NeededWhole<{ at: Geo }, { geo: Geo | null }>  // 'at'
 */
type NeededWhole<
  From,
  To,
  Creatable = CreatableIn<To>,
  Depth extends 0[] = [],
  Key extends keyof From = keyof From,
> = [Creatable] extends [never]
  ? never
  : Depth['length'] extends MostLevels
    ? never
    : Key extends unknown
      ? IsPatchable<From[Key]> extends true
        ? MayFill<From[Key], AnyValue<To, Key>, Creatable> extends true
          ? Quoted<Key>
          : `${Quoted<Key>}.${NeededWhole<From[Key], AnyValue<To, Key>, Creatable, [...Depth, 0]>}`
        : never
      : never;

type MayFill<Value, Namesake, Creatable> = [Namesake] extends [never]
  ? [Value] extends [Creatable]
    ? true
    : false
  : IsPatchable<Namesake> extends true
    ? false
    : [WithRequiredKey<Namesake>] extends [never]
      ? false
      : true;

/** The objects in a target that a patch may have to create: `Geo`, for `{ geo: Geo | null }`. */
type CreatableIn<
  To,
  Depth extends 0[] = [],
  Key extends keyof To = keyof To,
> = Depth['length'] extends MostLevels
  ? never
  : Key extends unknown
    ? IsPatchable<To[Key]> extends true
      ? CreatableIn<To[Key], [...Depth, 0]>
      : WithRequiredKey<To[Key]>
    : never;

type WithRequiredKey<Value> = Value extends Opaque | readonly unknown[]
  ? never
  : Record<never, never> extends Value
    ? never
    : Extract<Value, object>;
