import type { AsyncConverter, Converter, SafeValueOf } from '../../converter/types/converter.js';
import type { ContextOf, ResultOf, SourceOf } from '../../converter/types/signature.js';
import type { Head, Quoted, Split } from '../../core/path-types.js';
import type { Under } from '../../patch/types/patch.js';
import type { IsUnion, MayBePromise, Nil, Opaque, Problem } from '../../util/type-tools.js';

/**
 * `T` with any of its keys left out, at any depth and in the items of its lists.
 *
 * @example
 * ```ts
 * import type { PartOf } from 'mapwright/query';
 *
 * const row: PartOf<{ id: number; lines: { sku: string; qty: number }[] }> = { lines: [{ qty: 1 }] };
 * ```
 */
export type PartOf<T> = T extends Opaque | Nil
  ? T
  : unknown extends T
    ? T
    : T extends readonly unknown[]
      ? { [Index in keyof T]: PartOf<T[Index]> }
      : { [Key in keyof T]?: PartOf<T[Key]> };

/**
 * A tree of the keys of `T`, with `true` at its leaves. A list stands for its items.
 *
 * @example
 * ```ts
 * import type { Select } from 'mapwright/query';
 *
 * const select: Select<{ id: number; lines: { qty: number }[] }> = { id: true, lines: { qty: true } };
 * ```
 */
export type Select<T> = { readonly [Key in keyof T]?: true | SelectIn<T[Key]> };

type SelectIn<Value> = Value extends Opaque | Nil
  ? never
  : Value extends readonly (infer Item)[]
    ? SelectIn<Item>
    : Select<Value>;

/**
 * The source keys that some fields need, and the converter for rows that have those keys.
 *
 * @example
 * ```ts
 * import type { Projection } from 'mapwright/query';
 *
 * const listColumns = ({ select }: Projection<{ id: number }, { id: number }>) => Object.keys(select);
 * ```
 */
export interface Projection<Stored, To, Ctx = undefined, Async = false, SafeTo = To> {
  readonly select: Select<Stored>;
  readonly convert: Async extends true
    ? AsyncConverter<PartOf<Stored>, To, Ctx, SafeTo>
    : Converter<PartOf<Stored>, To, Ctx, SafeTo>;
}

/**
 * What `projectionOf` gives: a function of a list of names, or of none for all fields.
 *
 * @example
 * ```ts
 * import type { Projector } from 'mapwright/query';
 *
 * const selectId = (project: Projector<{ key: number }, { id: number }>) => project(['id']).select;
 * ```
 */
export interface Projector<
  Stored,
  To,
  Ctx = undefined,
  Async = false,
  Sparse = false,
  SafeTo = To,
> {
  (): Projection<
    Stored,
    Projected<To, undefined, Sparse>,
    Ctx,
    Async,
    Projected<SafeTo, undefined, Sparse>
  >;
  // An optional parameter would take the `undefined` out of what is inferred.
  <const Names extends readonly Name<SafeTo>[] | undefined>(
    names: Names & NoInfer<NamesProblem<SafeTo, Names>>,
  ): Projection<Stored, Projected<To, Names, Sparse>, Ctx, Async, Projected<SafeTo, Names, Sparse>>;
}

/** The condition keeps this name out of a hover. */
export type ProjectorOf<Way, Sparse> = [Way] extends [unknown]
  ? Projector<
      SourceOf<Way>,
      Awaited<ResultOf<Way>>,
      ContextOf<Way>,
      MayBePromise<ResultOf<Way>>,
      Sparse,
      SafeValueOf<Way>
    >
  : never;

/** Any text. Editors offer the top-level keys. */
type Name<To> = (keyof To & string) | (string & NonNullable<unknown>);

type NamesProblem<To, Names> = [Names] extends [readonly []]
  ? Problem<'name at least one field, or give no list for all of them'>
  : [Names] extends [readonly (infer Given extends string)[]]
    ? [Unknown<To, Given>] extends [never]
      ? unknown
      : Problem<`the target has no '${Unknown<To, Given>}'`>
    : unknown;

type Unknown<To, Path extends string> = Path extends unknown
  ? NonNullable<unknown> extends Record<Path, 0>
    ? never
    : HasPath<To, Path> extends true
      ? never
      : Path
  : never;

type HasPath<T, Path, Inner = Items<T>> = [Inner] extends [never]
  ? false
  : Split<Path> extends [infer Key extends keyof Inner, infer Mark, infer Rest]
    ? Mark extends '.'
      ? HasPath<Inner[Key], Rest>
      : Mark extends ''
        ? true
        : false
    : false;

type Items<T> = T extends Opaque | Nil
  ? never
  : T extends readonly (infer Item)[]
    ? Items<Item>
    : T;

type Projected<To, Names, Sparse> = true extends Sparse
  ? PartOf<Chosen<To, Names>>
  : Chosen<To, Names>;

/** Only a fixed list of single literals says which fields are there. */
type Chosen<To, Names> = [Names] extends [undefined]
  ? To
  : [Names] extends [readonly [string, ...string[]]]
    ? IsUnion<Names> | AreUnsure<Names> extends false
      ? Picked<To, Names[number]>
      : PartOf<To>
    : PartOf<To>;

type AreUnsure<Names extends readonly string[]> = number extends Names['length']
  ? true
  : {
      [Index in keyof Names]: NonNullable<unknown> extends Record<Names[Index], 0>
        ? true
        : IsUnion<Names[Index]>;
    }[number];

/**
 * `T` with only some paths.
 *
 *     Picked<{ id: 1; lines: { sku: ''; qty: 2 }[] }, 'lines.qty'>  // { lines: { qty: 2 }[] }
 */
type Picked<T, Paths> = T extends Opaque | Nil
  ? T
  : T extends readonly unknown[]
    ? { [Index in keyof T]: Picked<T[Index], Paths> }
    : {
        [Key in keyof T as Key extends Head<Paths> ? Key : never]: Quoted<Key> extends Paths
          ? T[Key]
          : Picked<T[Key], Under<Paths, Key>>;
      };
