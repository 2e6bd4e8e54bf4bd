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

/** Hands some types to an `infer`, and is the same type to a comparison whatever they are. */
export interface Carried<_From, _To, _Ctx, _Seen, _Strict, _SeenBack = never> {
  readonly carried: true;
}
