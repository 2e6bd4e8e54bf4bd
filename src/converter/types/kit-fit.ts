declare const fit: unique symbol;

/**
 * When one kit may stand for another: its source, its context and what its hooks see extend the
 * other's, and its target has each of the other's keys and takes each of the other's values.
 */
export interface Fit<From, Takes, Ctx, Seen> {
  readonly [fit]: {
    readonly source: From;
    readonly target: Takes;
    readonly context: Ctx;
    readonly seen: Seen;
  };
}

/** What each key of a target takes. */
export type Setters<To> = { [Key in keyof To]-?: (value: To[Key]) => void };

/**
 * Always `0`, but open while `T` is a type parameter. The compiler then finds that `T` has no say
 * in a comparison.
 */
export type Unranked<T> = [T] extends [never] ? 0 : 0;

/** Hands five types to an `infer`, and is the same type to a comparison whatever they are. */
export interface Carried<_From, _To, _Ctx, _Seen, _Strict> {
  readonly carried: true;
}
