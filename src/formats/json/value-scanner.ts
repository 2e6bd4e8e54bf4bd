/**
 * Finds where a value ends by its quotes and brackets alone. Whether it is JSON is for `JSON.parse`
 * to say.
 */
export class ValueScanner {
  private depth = 0;
  private inString = false;
  /** How far into the next chunk an escape reaches. */
  private skip = 0;
  /** The value is a number or a word. */
  private bare = false;

  constructor(private readonly limit: number) {}

  get isTooDeep(): boolean {
    return this.depth > this.limit;
  }

  begin(char: string): void {
    this.depth = 0;
    this.inString = false;
    this.skip = 0;
    this.bare = char !== '{' && char !== '[' && char !== '"';
  }

  /**
   * Gives the offset after the value or after a bracket past the limit, or -1 if the value goes on.
   */
  scan(text: string, from: number): number {
    if (this.bare) return findEndOfBare(text, from);
    const { length } = text;
    let { depth, inString } = this;
    let at = from + this.skip;
    while (at < length) {
      const code = text.charCodeAt(at++);
      if (inString) {
        if (code === 92) at++;
        else if (code === 34) {
          if (depth === 0) return at;
          inString = false;
        }
      } else if (code === 34) inString = true;
      // The square brackets differ from the curly ones in one bit.
      else if ((code | 32) === 123) {
        if (++depth > this.limit) {
          this.depth = depth;
          return at;
        }
      } else if ((code | 32) === 125 && --depth === 0) return at;
    }
    this.depth = depth;
    this.inString = inString;
    this.skip = at - length;
    return -1;
  }
}

function findEndOfBare(text: string, from: number): number {
  for (let at = from; at < text.length; at++) {
    const code = text.charCodeAt(at);
    if (code <= 32 || code === 44 || (code | 32) === 125) return at;
  }
  return -1;
}
