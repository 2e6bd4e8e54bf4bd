import { OffsetError } from './offset-error.js';
import { Scalar } from './scalar.js';

type Expected = 'value' | 'key' | 'colon' | 'comma' | 'end';

/** What people and other programs write in place of a value, by its first character. */
const LIKELY_CAUSES: Readonly<Record<string, string>> = {
  N: '; JSON has no NaN or None, and text needs double quotes',
  I: '; JSON has no Infinity, and text needs double quotes',
  "'": '; text needs double quotes',
  '`': '; a Markdown code fence is no part of JSON',
  '<': '; this may be XML or HTML',
};

/**
 * Checks JSON that may be cut anywhere, and holds only its open brackets. It throws an
 * `OffsetError`.
 */
export class Grammar {
  /** `run` stops before each value that lies in no more than this many brackets. */
  watch = -1;
  /**
   * The last watched key as it is written, with its quotes. It is cut off a little past
   * `keyLength`.
   */
  key = '';
  keyLength = 0;
  /** For each open bracket, whether it is a list's. */
  readonly open: boolean[] = [];
  private expected: Expected = 'value';
  /** The last token was an opening bracket. */
  private empty = false;
  private announced = false;
  private inScalar = false;
  /** A slash is always an error, but only the next character tells whether it starts a comment. */
  private afterSlash = false;
  private readonly scalar = new Scalar();

  constructor(private readonly depth: number) {}

  /** The document is whole, so a value at which `run` stops is the start of another. */
  get isWhole(): boolean {
    return this.expected === 'end';
  }

  /**
   * Gives the length of the text, or the offset of a watched value. Run again to enter that, or
   * call `pass`.
   */
  run(text: string, from: number): number {
    let at = from;
    while (at < text.length) {
      if (this.inScalar) {
        const end = this.scalar.scan(text, at);
        const isWatchedKey = this.expected === 'colon' && this.open.length <= this.watch;
        if (isWatchedKey && this.key.length <= this.keyLength) {
          this.key += text.slice(at, end < 0 ? text.length : end);
        }
        if (end < 0) break;
        this.inScalar = false;
        at = end;
        continue;
      }
      const char = text[at] as string;
      if (this.afterSlash) throw this.refuseSlash(char, at - 1);
      if (char === ' ' || char === '\n' || char === '\r' || char === '\t') at++;
      else if (this.expected === 'value' && startsValue(char)) {
        this.announced = !this.announced && this.open.length <= this.watch;
        if (this.announced) return at;
        at = this.value(char, at);
      } else if (this.isWhole && this.watch >= 0 && startsValue(char)) return at;
      else at = this.punctuation(char, at);
    }
    return text.length;
  }

  /** Goes on as if the value at which `run` stopped had been checked. */
  pass(): void {
    this.announced = false;
    this.empty = false;
    this.expected = this.open.length ? 'comma' : 'end';
  }

  /** Goes on with another document. */
  restart(): void {
    this.expected = 'value';
  }

  end(offset: number): void {
    if (this.afterSlash) throw this.refuseSlash('', offset - 1);
    if (this.expected === 'end' && (!this.inScalar || this.scalar.isWhole)) return;
    const blank = this.expected === 'value' && !this.open.length;
    throw new OffsetError(
      offset,
      blank ? 'expected a value, but there is none' : 'the JSON ends before it is whole',
    );
  }

  private value(char: string, at: number): number {
    if (char !== '{' && char !== '[') {
      this.pass();
      this.inScalar = true;
      return this.scalar.begin(char, at);
    }
    if (this.open.push(char === '[') > this.depth) throw new OffsetError(at);
    this.expected = char === '[' ? 'value' : 'key';
    this.empty = true;
    return at + 1;
  }

  private punctuation(char: string, at: number): number {
    const { expected, open } = this;
    const list = open[open.length - 1];
    const closer = list ? ']' : '}';
    if (char === closer && (expected === 'comma' || this.empty)) {
      open.pop();
      this.pass();
    } else if (expected === 'comma' && char === ',') this.expected = list ? 'value' : 'key';
    else if (expected === 'colon' && char === ':') this.expected = 'value';
    else if (expected === 'key' && char === '"') {
      this.expected = 'colon';
      this.empty = false;
      this.inScalar = true;
      this.key = char;
      return this.scalar.begin(char, at);
    } else if (char === '/') this.afterSlash = true;
    else if (char === closer && open.length && expected === (list ? 'value' : 'key')) {
      throw new OffsetError(at, `${this.describeExpected()}, but found a trailing comma`, true);
    } else {
      throw new OffsetError(at, this.describeExpected() + this.suggestCause(char));
    }
    return at + 1;
  }

  private suggestCause(char: string): string {
    return this.expected === 'value' ? (LIKELY_CAUSES[char] ?? '') : '';
  }

  private refuseSlash(next: string, offset: number): OffsetError {
    const reason = this.describeExpected();
    if (next !== '/' && next !== '*') return new OffsetError(offset, reason);
    const lead = this.expected === 'end' ? 'expected the end' : reason;
    return new OffsetError(offset, `${lead}, but found a comment`, true);
  }

  private describeExpected(): string {
    const reasons: Record<Expected, string> = {
      value: 'expected a value',
      key: 'expected a key in double quotes',
      colon: 'expected a colon',
      comma: `expected a comma or ${this.open.at(-1) ? ']' : '}'}`,
      end: 'more text follows the value',
    };
    return reasons[this.expected];
  }
}

function startsValue(char: string): boolean {
  return char === '{' || char === '[' || Scalar.startsWith(char);
}

/**
 * The first error of syntax or depth in a text. One that is only the start of a value need not be
 * `whole`.
 */
export function findSyntaxError(
  text: string,
  depth: number,
  whole = true,
): OffsetError | undefined {
  const grammar = new Grammar(depth);
  try {
    grammar.run(text, 0);
    if (whole) grammar.end(text.length);
    return undefined;
  } catch (error) {
    if (error instanceof OffsetError) return error;
    throw error;
  }
}
