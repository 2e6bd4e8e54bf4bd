/** An element as it was read. */
export interface Element {
  readonly name: string;
  readonly attributes: Record<string, string>;
  readonly content: (Element | string | ListHint)[];
  readonly parent: Element | undefined;
  readonly line: number;
  hint: Hint | undefined;
  isNull: boolean;
}

/** Says that the children of one name are an array, however few they are. */
export interface ListHint {
  readonly list: string;
}

/** What an element stands for, where its markup alone would read as something else. */
export const HINTS = ['records', 'object', 'text', 'mixed'] as const;
export type Hint = (typeof HINTS)[number];

/**
 * Hints are processing instructions, which other readers pass over. The number is their version.
 */
export const HINT_TARGET = 'mapwright-1';

export function writeHint(hint: Hint | `list ${string}`): string {
  return `<?${HINT_TARGET} ${hint}?>`;
}

export function isElement(part: Element['content'][number]): part is Element {
  return typeof part !== 'string' && 'name' in part;
}

/** Only these four are white space to XML: a no-break space is text. */
export function isBlank(text: string): boolean {
  return !/[^ \t\r\n]/.test(text);
}
