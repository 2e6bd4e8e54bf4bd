/** A key and its value, as a `Map` and `Object.entries` give them. */
export type Entry = readonly [key: unknown, value: unknown];

export type Flipped<Each> = Each extends Entry ? [Each[1], Each[0]] : never;
