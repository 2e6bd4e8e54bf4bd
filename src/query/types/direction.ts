import type { AnyPair } from '../../converter/types/pair.js';
import type { Problem } from '../../util/type-tools.js';

export type AnyWay = ((from: never, ctx: never) => unknown) & { readonly safe: unknown };

/** Calling a pair is calling `forward`, which seldom leads from the stored data to the API. */
export type OneWay<Way> = Way extends AnyPair
  ? Problem<'give the direction from stored data to the API: write .reverse or .forward'>
  : unknown;
