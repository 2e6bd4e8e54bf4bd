import type { Result } from '../../converter/types/converter.js';
import type { AnyKey, AnyValue, IsAny } from '../../util/type-tools.js';

/**
 * The top-level keys of `T` that an update changes, each with its complete new value. A key that
 * loses its value holds `undefined`.
 *
 * @example
 * ```ts
 * import type { Changes } from 'mapwright/strict';
 *
 * const changes: Changes<{ city: string; note?: string }> = { note: undefined };
 * ```
 */
export type Changes<T, Except = never> = [T] extends [unknown]
  ? {
      -readonly [Key in DataKey<T> as Key extends Except ? never : Key]?:
        | AnyValue<T, Key>
        | (Key extends keyof T ? never : undefined);
    }
  : never;

type DataKey<T, Key = AnyKey<T>> = Key extends PropertyKey
  ? IsAny<AnyValue<T, Key>> extends true
    ? Key
    : [AnyValue<T, Key>] extends [(...values: never) => unknown]
      ? never
      : Key
  : never;

/** As `Callable`, for a stored value and a body. The stored value may have more keys. */
type Updating<Stored, Body, Ctx, Outcome> = <Row extends Stored>(
  stored: Row,
  body: Body,
  ...context: undefined extends Ctx ? [ctx?: Ctx] : [ctx: Ctx]
) => Outcome;

/**
 * What `updateOf` gives: a function from a stored value and a body to the changes.
 *
 * @example
 * ```ts
 * import type { Update } from 'mapwright/strict';
 *
 * type Place = { city: string };
 *
 * const revise = (place: Place, body: unknown, update: Update<Place>): Place => ({
 *   ...place,
 *   ...update(place, body),
 * });
 * ```
 */
export interface Update<Stored, Changed = Changes<Stored>, Ctx = undefined, Body = unknown>
  extends Updating<Stored, Body, Ctx, Changed> {
  /** Updates without throwing, and collects every issue. */
  readonly safe: Updating<Stored, Body, Ctx, Result<Changed>>;
}

/** The update of an async pair. It always gives a promise. */
export interface AsyncUpdate<Stored, Changed = Changes<Stored>, Ctx = undefined, Body = unknown>
  extends Updating<Stored, Body, Ctx, Promise<Changed>> {
  /** Updates without rejecting, and collects every issue. */
  readonly safe: Updating<Stored, Body, Ctx, Promise<Result<Changed>>>;
}
