import type { AsyncConverter, Converter } from '../../converter/types/converter.js';
import type { AnyPair, AsyncPair, Pair } from '../../converter/types/pair.js';
import type { IsPatchable, LeftOutOf, WholeOf } from '../../converter/types/patch-notes.js';
import type { Many } from '../../core/many.js';
import type { Quoted } from '../../core/path-types.js';
import type { AnyValue, IsSame, Opaque, Problem } from '../../core/type-tools.js';
import type { Patch } from './patch.js';

/** Refuses what its type shows to have no rules: a codec, a sequence or a validated converter. */
export type HasRules<Made> = [
  Extract<WholeOf<Made>, '*'> | Extract<keyof Made, '~standard'>,
] extends [never]
  ? unknown
  : Problem<'patchOf needs rules to work from: give it what createConverter or createPair made'>;

/** The patch form: `Converter<Api, User>` gives `Converter<Patch<Api>, Patch<User>>`. */
export type PatchOf<Made, Strict = false> = Made extends {
  readonly forward: infer Forward;
  readonly reverse: infer Reverse;
}
  ? JoinDirections<OneWayPatch<Forward, Strict>, OneWayPatch<Reverse, Strict>>
  : OneWayPatch<Made, Strict>;

/** A `Pair` or an `AsyncPair` where the directions mirror each other, since that reads best. */
type JoinDirections<Forward, Reverse> = [Forward] extends [
  (from: infer Wire, ctx: infer Ctx) => infer Domain,
]
  ? FirstThatMirrors<
      Pair<Wire, Domain, ContextOf<Ctx>> | AsyncPair<Wire, Awaited<Domain>, ContextOf<Ctx>>,
      Forward,
      Reverse
    >
  : never;

type FirstThatMirrors<Pairs, Forward, Reverse, Found = Mirroring<Pairs, Forward, Reverse>> = [
  Found,
] extends [never]
  ? Forward & { readonly forward: Forward; readonly reverse: Reverse }
  : Found;

type Mirroring<Pairs, Forward, Reverse> = Pairs extends AnyPair
  ? [IsSame<Pairs['forward'], Forward>, IsSame<Pairs['reverse'], Reverse>] extends [true, true]
    ? Pairs
    : never
  : never;

type ContextOf<Parameter> = unknown extends Parameter ? undefined : Parameter;
type Primary<Out> = Out extends Many<infer First> ? First : Out;

/** It reads `.safe`, whose value has every field even under `'warn'`. */
type OneWayPatch<Way, Strict> = Way extends {
  readonly safe: (from: infer From, ctx: infer Ctx) => infer Outcome;
}
  ? Extract<Awaited<Outcome>, { ok: true }> extends { readonly value: infer To }
    ? ConverterLike<
        Outcome,
        Patch<From, WholeOf<Way> | (Strict extends true ? NeededWhole<From, Primary<To>> : never)>,
        Patch<Primary<To>, never, LeftOutOf<Way>>,
        ContextOf<Ctx>
      >
    : never
  : never;

type ConverterLike<Outcome, From, To, Ctx> =
  Outcome extends Promise<unknown> ? AsyncConverter<From, To, Ctx> : Converter<From, To, Ctx>;

type MostLevels = 4;

/**
 * The source paths that a patch must give whole, since they may fill an object that the target does
 * not always have. A converter's type lists no rules, so this goes by the same key or a fitting type.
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
