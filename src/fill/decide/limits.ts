/** A generic type can unfold for ever, as `Tower<T> = { above: Tower<T[]> }` does. */
export class TooLarge extends Error {}

export const MOST_LEVELS = 200;

export const MOST_NESTED_CONVERTERS = 1000;
