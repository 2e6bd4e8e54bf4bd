/** The items of a source. One with both protocols is read as async. */
export type SourceItem<Source> =
  Source extends AsyncIterable<infer Item>
    ? Item
    : Source extends Iterable<infer Item>
      ? Item
      : never;

type IsAsync<Source> = Source extends AsyncIterable<unknown> ? true : false;

/**
 * Has a `true` if one source is sure to be async. The spread part of a list may be empty, so it
 * does not count.
 */
type HasAsync<Sources> = Sources extends readonly [infer First, ...infer Rest]
  ? ([IsAsync<First>] extends [true] ? true : never) | HasAsync<Rest>
  : Sources extends readonly [...infer Rest, infer Last]
    ? HasAsync<[Last, ...Rest]>
    : never;

/**
 * What several sources give together: async if any is, and either kind where the types cannot tell.
 */
export type Combined<Sources extends readonly unknown[], Item> =
  true extends HasAsync<Sources>
    ? AsyncIterable<Item>
    : true extends IsAsync<Sources[number]>
      ? Iterable<Item> | AsyncIterable<Item>
      : Iterable<Item>;
