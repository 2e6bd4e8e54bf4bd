interface Signature {
  // The parameters of a method are compared both ways, so a function may declare the type that its
  // data has.
  call(value: unknown, source: Readonly<Record<string, unknown>>): unknown;
}

/**
 * The real function for each text that a stored mapping holds as code. Only a `$condition` is given
 * the source.
 *
 * @example
 * ```ts
 * import type { StoredFunctions } from 'mapwright/stored';
 *
 * const functions: StoredFunctions = { 'value * 1.1': (value: number) => value * 1.1 };
 * ```
 */
export type StoredFunctions = Readonly<Record<string, Signature['call']>>;

export interface JmapOptions {
  /**
   * Maps the exact text of each piece of code in the mapping to a function. The text itself is
   * never run.
   */
  readonly functions?: StoredFunctions | undefined;
}

export interface SchemorferOptions extends JmapOptions {
  /** `false` leaves out each field whose value is `null`. The default is `true`. */
  readonly keepNulls?: boolean | undefined;
  /** `true` copies the top-level source keys that the map does not read. The default is `false`. */
  readonly mergeUnmapped?: boolean | undefined;
}
