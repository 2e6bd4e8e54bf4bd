// A generic type can unfold for ever, as `Tower<T> = { above: Tower<T[]> }` does.

export class TooLarge extends Error {}

export const MOST_LEVELS = 200;

/** Nested converters for one definition. */
export const MOST_NESTED = 1000;

/** A type that unfolds repeats its keys, and so meets this limit long before the other. */
export const MOST_WITH_SAME_KEYS = 100;
