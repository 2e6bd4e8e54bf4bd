// A generic type can unfold for ever, as `Tower<T> = { above: Tower<T[]> }` does.

export class TooLarge extends Error {}

const MOST_LEVELS = 200;
const MOST_NESTED = 1000;

export function assertDepth(levels: number): void {
  if (levels > MOST_LEVELS) throw new TooLarge(`its types nest over ${MOST_LEVELS} levels deep`);
}

/** `count` is that of the nested converters for one definition. */
export function assertNestedCount(count: number): void {
  if (count > MOST_NESTED) throw new TooLarge(`it needs over ${MOST_NESTED} nested converters`);
}
