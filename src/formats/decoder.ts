import { definitionError } from '../core/issues.js';
import type { Wording } from '../core/wording.js';
import { type BytesDecoder, createDecoder } from '../util/text-encoding.js';
import { type FormatError, formatError } from './format-error.js';
import { LineCounter } from './json/line-counter.js';
import { createStrictDecoder, findUnmapped } from './legacy-decoders.js';
import { decodeValidStart, wholeLength } from './utf-8.js';
import type { Warn } from './warning.js';
import { byteText, fromWindows1252, LONGEST_SIGN, NOT_WESTERN } from './windows-1252.js';

const NONE = /* @__PURE__ */ new Uint8Array();

/**
 * Turns bytes, cut anywhere, into text. A byte-order mark, the `encoding` option or an XML
 * declaration names the encoding. Without one, text is UTF-8, or Windows-1252 if it is no UTF-8 and
 * looks Western; else it is refused.
 */
export class Decoder {
  private encoding: string | undefined;
  private guessed = false;
  private hasWarned = false;
  private begun = false;
  private decoder: BytesDecoder | undefined;
  private held: Uint8Array = NONE;
  /** Why the rest cannot be read. It is thrown after the text before it has been given. */
  private refusal: Wording | undefined;
  /** The text given last. */
  private before = '';
  private readonly lines: LineCounter;

  constructor(
    encoding: string | undefined,
    file: string | undefined,
    private readonly warn: Warn,
  ) {
    this.lines = new LineCounter({ file, line: 1, column: 1 });
    this.encoding = encoding === undefined ? undefined : resolveLabel(encoding);
    if (encoding !== undefined && !this.encoding)
      throw definitionError(`the encoding ${encoding} is not known`);
  }

  decode(chunk: Uint8Array = NONE, last = false): string {
    if (this.refusal) throw this.error(this.refusal);
    let bytes = this.held.length ? concatBytes(this.held, chunk) : chunk;
    this.held = NONE;
    if (!this.begun) {
      const head = byteText(bytes.subarray(0, 256));
      if (!last && isUnfinished(head)) {
        this.held = new Uint8Array(bytes);
        return '';
      }
      bytes = bytes.subarray(this.begin(head));
    }
    const text =
      this.encoding === 'windows-1252'
        ? this.decodeWestern(bytes, last)
        : this.encoding && this.encoding !== 'utf-8'
          ? this.decodeOther(bytes, last)
          : this.decodeUtf8(bytes, last);
    if (text) this.lines.next(text);
    if (this.guessed && !this.hasWarned) this.warnOfGuess(text);
    this.before = text || this.before;
    if (this.refusal && last) throw this.error(this.refusal);
    return text;
  }

  /** Settles what the first bytes say, and gives the length of the byte-order mark. */
  private begin(head: string): number {
    this.begun = true;
    if (head.startsWith('PK\x03\x04'))
      throw this.error('this is a ZIP file, such as an Excel workbook: save it as CSV');
    if (head.startsWith('\xD0\xCF\x11\xE0'))
      throw this.error('this is an Office file, such as an Excel workbook: save it as CSV');
    if (/^(?:\xFF\xFE\0\0|\0\0\xFE\xFF|[^\0]\0{3}|\0{3}[^\0])/.test(head))
      throw this.error('UTF-32 is not read: save it as UTF-8');
    const marks = { 'utf-8': '\xEF\xBB\xBF', 'utf-16le': '\xFF\xFE', 'utf-16be': '\xFE\xFF' };
    for (const [encoding, mark] of Object.entries(marks)) {
      if (!head.startsWith(mark)) continue;
      this.encoding = encoding;
      return mark.length;
    }
    if (this.encoding) return 0;
    const declared = /^\s*<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
    if ((head[0] === '\0') !== (head[1] === '\0')) {
      this.encoding = head[0] === '\0' ? 'utf-16be' : 'utf-16le';
      this.guessed = true;
    } else if (declared && !/^utf-?16/i.test(declared)) {
      // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
      this.encoding = resolveLabel(declared);
      if (!this.encoding)
        throw this.error(
          (spell) => `the declared encoding is not known: ${spell.give('encoding')}`,
        );
    }
    return 0;
  }

  private decodeUtf8(bytes: Uint8Array, last: boolean): string {
    const whole = bytes.subarray(0, last ? bytes.length : wholeLength(bytes));
    this.decoder ??= createDecoder('utf-8', { fatal: true, ignoreBOM: true });
    try {
      const text = this.decoder.decode(whole);
      if (text.length !== whole.length) this.encoding = 'utf-8';
      // A copy, since a stream may use its buffer again.
      if (whole.length < bytes.length) this.held = new Uint8Array(bytes.subarray(whole.length));
      return text;
    } catch {
      const valid = decodeValidStart(whole);
      if (this.encoding || /[^\0-\x7F]/.test(valid)) {
        this.refusal = (spell) =>
          `these bytes are not UTF-8: ${spell.give('encoding')}, such as windows-1252`;
        return valid;
      }
      this.encoding = 'windows-1252';
      this.guessed = true;
      return this.decodeWestern(bytes, last);
    }
  }

  private decodeWestern(bytes: Uint8Array, last: boolean): string {
    if (!this.guessed) return fromWindows1252(byteText(bytes));
    const text = byteText(bytes);
    // One sign looks back for a letter, which may have come in the chunk before.
    const lead = /[a-z]/.test(this.before.slice(-1)) ? 'a' : ' ';
    const odd = (lead + text).search(NOT_WESTERN) - 1;
    if (odd >= 0)
      this.refusal = (spell) =>
        `the text is neither UTF-8 nor plainly Windows-1252: ${spell.give('encoding')}`;
    // The last few bytes of a line may be the start of a sign of another encoding.
    const open = last ? 0 : (/[^\r\n]*$/.exec(text.slice(-LONGEST_SIGN))?.[0].length ?? 0);
    const end = odd >= 0 ? odd : text.length - open;
    this.held = new Uint8Array(bytes.subarray(end));
    return fromWindows1252(text.slice(0, end));
  }

  private decodeOther(bytes: Uint8Array, last: boolean): string {
    const { encoding = 'utf-8' } = this;
    this.decoder ??= createStrictDecoder(encoding);
    let text: string;
    try {
      text = this.decoder.decode(bytes, { stream: !last });
    } catch {
      throw this.error(
        (spell) => `from here on, some bytes are not ${encoding}: ${spell.give('encoding')}`,
      );
    }
    const unmapped = findUnmapped(text, encoding);
    if (unmapped < 0) return text;
    this.refusal = (spell) =>
      `this runtime has no character for these bytes in ${encoding}: save the file as UTF-8, ` +
      `or ${spell.give('encoding')} if it has another`;
    return text.slice(0, unmapped);
  }

  /** Warns at the first character that depends on the guess. */
  private warnOfGuess(text: string): void {
    const isWestern = this.encoding === 'windows-1252';
    const at = isWestern ? text.search(/[^\0-\x7F]/) : 0;
    if (!text || at < 0) return;
    this.hasWarned = true;
    const cause = isWestern ? 'is not UTF-8' : 'has zero bytes and no byte-order mark';
    const reason: Wording = (spell) =>
      `the text ${cause}, so it is read as ${this.encoding}, which is a guess: ` +
      `${spell.give('encoding')} to settle it`;
    const { line } = this.lines.positionAt(at);
    this.warn('encoding-guessed', reason, { option: 'encoding', line });
  }

  private error(reason: Wording): FormatError {
    return formatError(reason, this.lines.positionAt(this.before.length));
  }
}

/** What Windows, Python and iconv call some encodings, where the standard has another label. */
const ALIASES = /* @__PURE__ */ new Map([
  ['cp874', 'windows-874'],
  ['cp932', 'shift_jis'],
  ['cp936', 'gbk'],
  ['cp949', 'euc-kr'],
  ['cp950', 'big5'],
  ['latin-1', 'latin1'],
]);

function resolveLabel(label: string): string | undefined {
  try {
    return createDecoder(ALIASES.get(label.toLowerCase()) ?? label.replace(/^utf16/i, 'utf-16'))
      .encoding;
  } catch {
    return undefined;
  }
}

/** Whether more bytes could still complete a byte-order mark or an XML declaration. */
function isUnfinished(head: string): boolean {
  const mayDeclare = '<?xml'.startsWith(head.trimStart().slice(0, 5));
  return head.length < 4 || (head.length < 256 && mayDeclare && !head.includes('>'));
}

function concatBytes(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
