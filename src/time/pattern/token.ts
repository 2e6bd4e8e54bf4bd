/** The words for a field's values, such as the names of the months. */
export interface NameTable {
  /** The value of the first word. */
  readonly first: number;
  readonly written: readonly string[];
  /** Every form that is read, folded, with its value. The longest come first. */
  readonly forms: readonly NameForm[];
  /** Removes the differences that reading ignores, such as letter case. */
  readonly fold: (text: string) => string;
}

export type NameForm = readonly [text: string, value: number];

/**
 * One piece of a pattern. All kinds have the same keys, which keeps the loop that reads them
 * monomorphic.
 */
export interface PatternToken {
  readonly kind: 'literal' | 'digits' | 'fraction' | 'name' | 'offset';
  /** An index from `fields.ts`. A literal has none, and holds -1. */
  readonly field: number;
  /** The text of a literal, or what stands between an offset's hours and minutes. */
  readonly text: string;
  readonly minDigits: number;
  readonly maxDigits: number;
  /** How many digits a number of varying width must leave for the tokens after it. */
  readonly reservedDigits: number;
  readonly names: NameTable | undefined;
}

export function createToken(kind: PatternToken['kind'], rest: Partial<PatternToken>): PatternToken {
  const { field = -1, text = '', minDigits = 0, maxDigits = 0, reservedDigits = 0, names } = rest;
  return { kind, field, text, minDigits, maxDigits, reservedDigits, names };
}

export function hasField(tokens: readonly PatternToken[], ...fields: number[]): boolean {
  return tokens.some((token) => fields.includes(token.field));
}
