import type { AsyncConverter, Converter } from '../../converter/types/converter.js';
import type { TwoWay } from '../../converter/types/pair.js';
import type { IsPatchable, LeftOutOf, WholeOf } from '../../converter/types/patch-notes.js';
import type { Many } from '../../core/many.js';
import type { Quoted } from '../../core/path-types.js';
import type { Problem } from '../../core/type-tools.js';

type Under<Paths, Key> = Paths extends `${Quoted<Key>}.${infer Rest}` ? Rest : never;

/**
 * A partial `T`, in which `undefined` removes an optional key. Arrays, unions, dictionaries and objects that may be
 * absent stay whole, since a patch may have to create them.
 *
 * @example
 * ```ts
 * import type { Patch } from 'mapwright';
 *
 * const moved: Patch<{ name: string; address: { city: string; zip: string } }> = { address: { zip: '0151' } };
 * ```
 */
export type Patch<T, Whole = never, LeftOut = never> = {
  [Key in keyof T as Quoted<Key> extends LeftOut ? never : Key]?:
    | (Quoted<Key> extends Whole
        ? T[Key]
        : IsPatchable<T[Key]> extends true
          ? Patch<T[Key], Under<Whole, Key>, Under<LeftOut, Key>>
          : T[Key])
    | (undefined extends T[Key] ? undefined : never);
};

type Primary<Out> = Out extends Many<infer First> ? First : Out;
type NoContext<Ctx> = unknown extends Ctx ? undefined : Ctx;

type OneWayPatch<Way> = Way extends { readonly safe: (from: infer From, ctx: infer Ctx) => infer Outcome }
  ? Extract<Awaited<Outcome>, { ok: true }> extends { readonly value: infer To }
    ? Outcome extends Promise<unknown>
      ? AsyncConverter<Patch<From, WholeOf<Way>>, Patch<Primary<To>, never, LeftOutOf<Way>>, NoContext<Ctx>>
      : Converter<Patch<From, WholeOf<Way>>, Patch<Primary<To>, never, LeftOutOf<Way>>, NoContext<Ctx>>
    : never
  : never;

/** Refuses what its type shows to have no rules: a codec, a sequence or a validated converter. */
export type HasRules<Made> = [Extract<WholeOf<Made>, '*'> | Extract<keyof Made, '~standard'>] extends [never]
  ? unknown
  : Problem<'patchOf needs rules to work from: give it what createConverter or createPair made'>;

export type PatchOf<Made> = Made extends { readonly forward: infer Forward; readonly reverse: infer Reverse }
  ? TwoWay<OneWayPatch<Forward>, OneWayPatch<Reverse>>
  : OneWayPatch<Made>;
