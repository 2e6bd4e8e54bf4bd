import type { ContextOf, ResultOf, SourceOf } from '../../converter/types/signature.js';
import type { AnyKey, MayBePromise } from '../../util/type-tools.js';

/**
 * What `fieldsOf` gives. A name that is not offered is a `ConverterError`, which shows nothing of
 * the stored side.
 *
 * @example
 * ```ts
 * import type { QueryFields } from 'mapwright/query';
 *
 * const toColumn = (fields: QueryFields<{ id: number }>, name: string): 'id' => fields.sourceOf(name)[0];
 * ```
 */
export interface QueryFields<Stored, Ctx = undefined, Async = false> {
  /** The target paths that are offered. */
  readonly names: readonly string[];
  /** The source path of a field. */
  readonly sourceOf: (name: string) => [AnyKey<Stored> & string, ...(string | number)[]];
  /** The stored form of one API value. An object or a list is refused. */
  readonly toSource: (
    name: string,
    value: unknown,
    ...context: undefined extends Ctx ? [ctx?: Ctx] : [ctx: Ctx]
  ) => Async extends true ? Promise<unknown> : unknown;
  /** The name of the offered field that has this source key or path. */
  readonly targetOf: (path: string | readonly (string | number)[]) => string | undefined;
}

/** The condition keeps this name out of a hover. */
export type FieldsOf<Way> = [Way] extends [unknown]
  ? QueryFields<SourceOf<Way>, ContextOf<Way>, MayBePromise<ResultOf<Way>>>
  : never;
