import { OffsetError } from './offset-error.js';

/** The parts of a number, each with the part that follows it for a character of each class. */
const NUMBER = {
  start: { zero: 'zero', digit: 'whole', minus: 'sign' },
  sign: { zero: 'zero', digit: 'whole' },
  zero: { point: 'point', e: 'e', ends: true },
  whole: { zero: 'whole', digit: 'whole', point: 'point', e: 'e', ends: true },
  point: { zero: 'fraction', digit: 'fraction' },
  fraction: { zero: 'fraction', digit: 'fraction', e: 'e', ends: true },
  e: { zero: 'power', digit: 'power', minus: 'powerSign', plus: 'powerSign' },
  powerSign: { zero: 'power', digit: 'power' },
  power: { zero: 'power', digit: 'power', ends: true },
} as const;
type Part = keyof typeof NUMBER;
type CharClass = 'zero' | 'digit' | 'minus' | 'plus' | 'point' | 'e' | 'other';
type Transitions = Partial<Record<CharClass, Part>> & { readonly ends?: true };

const SIGNS: Record<string, CharClass> = {
  0: 'zero',
  '-': 'minus',
  '+': 'plus',
  '.': 'point',
  e: 'e',
  E: 'e',
};
const WORDS: Record<string, string> = { t: 'true', f: 'false', n: 'null' };

/** Checks one string, number or word, which may be cut anywhere, and holds none of it. */
export class Scalar {
  private part: Part | undefined;
  /** The letters still to come in a word. */
  private word = '';
  /** In a string: -1 after a backslash, or the count of hex digits still to come. */
  private escape = 0;

  static startsWith(char: string): boolean {
    return '"-0123456789tfn'.includes(char);
  }

  /** Gives the offset at which to `scan`. */
  begin(char: string, at: number): number {
    this.word = WORDS[char] ?? '';
    this.part = this.word || char === '"' ? undefined : 'start';
    return char === '"' ? at + 1 : at;
  }

  /** Whether the input may end here. */
  get isWhole(): boolean {
    return this.part !== undefined && 'ends' in NUMBER[this.part];
  }

  /** Gives the offset after the scalar, or -1 if it goes on in the next chunk. */
  scan(text: string, from: number): number {
    if (this.part) return this.number(text, from, this.part);
    if (!this.word) return this.string(text, from);
    for (let at = from; at < text.length; at++) {
      if (text[at] !== this.word[0])
        throw new OffsetError(at, 'expected true, false or null; text needs double quotes');
      this.word = this.word.slice(1);
      if (!this.word) return at + 1;
    }
    return -1;
  }

  private number(text: string, from: number, first: Part): number {
    let transitions: Transitions = NUMBER[first];
    for (let at = from; at < text.length; at++) {
      const char = text[at] as string;
      const kind = char >= '1' && char <= '9' ? 'digit' : (SIGNS[char] ?? 'other');
      const part = transitions[kind];
      if (!part && transitions.ends && kind === 'other') return at;
      if (char === 'I') throw new OffsetError(at, 'the number is malformed; JSON has no Infinity');
      if (!part) throw new OffsetError(at, 'the number is malformed');
      this.part = part;
      transitions = NUMBER[part];
    }
    return -1;
  }

  private string(text: string, from: number): number {
    for (let at = from; at < text.length; at++) {
      const code = text.charCodeAt(at);
      if (this.escape) {
        const char = text[at] as string;
        const allowed = this.escape < 0 ? '"\\/bfnrtu' : '0123456789abcdefABCDEF';
        if (!allowed.includes(char))
          throw new OffsetError(at, 'the escape is malformed; a backslash is written as two');
        this.escape = this.escape > 0 ? this.escape - 1 : char === 'u' ? 4 : 0;
      } else if (code === 34) return at + 1;
      else if (code === 92) this.escape = -1;
      else if (code < 32)
        throw new OffsetError(
          at,
          'a string is not closed, or holds a control character that is not escaped',
        );
    }
    return -1;
  }
}
