import { misuse } from '../core/issues.js';
import { FormatError } from './format-error.js';
import { byteText, fromWindows1252 } from './windows-1252.js';

/** Bytes that Windows-1252 lacks, the usual starts of UTF-8, or a run that no Western text has. */
const NOT_WESTERN = /[\x81\x8D\x8F\x90\x9D]|[\xC2\xC3][\x80-\xBF]|\xE2[\x80-\xBF]{2}|[\xC0-\xFF]{5}/;
const NONE = /* @__PURE__ */ new Uint8Array();

/**
 * Turns bytes, cut anywhere, into text. A byte-order mark, the `encoding` option or an XML declaration names the
 * encoding. Without one, text is UTF-8, or Windows-1252 if it is no UTF-8 and looks Western; else it is refused.
 */
export class Decoder {
  private encoding: string | undefined;
  private guessed = false;
  private begun = false;
  private decoder: InstanceType<typeof TextDecoder> | undefined;
  private held: Uint8Array = NONE;
  /** The last bytes read as Windows-1252, so that a sequence cut in two is still seen. */
  private before = '';
  private line = 1;
  private column = 1;

  constructor(
    encoding: string | undefined,
    private readonly file: string | undefined,
  ) {
    this.encoding = encoding === undefined ? undefined : canonical(encoding);
    if (encoding !== undefined && !this.encoding) throw misuse(`the encoding ${encoding} is not known`);
  }

  decode(chunk: Uint8Array = NONE, last = false): string {
    let bytes = this.held.length ? joined(this.held, chunk) : chunk;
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
        ? this.western(bytes)
        : this.encoding && this.encoding !== 'utf-8'
          ? this.other(bytes, last)
          : this.utf8(bytes, last);
    this.advance(text);
    return text;
  }

  /** Settles what the first bytes say, and gives the length of the byte-order mark. */
  private begin(head: string): number {
    this.begun = true;
    if (head.startsWith('PK\x03\x04'))
      throw this.fault('this is a ZIP file, such as an Excel workbook: save it as CSV');
    if (head.startsWith('\xFF\xFE\0\0') || head.startsWith('\0\0\xFE\xFF'))
      throw this.fault('UTF-32 is not read: save it as UTF-8');
    const marks = { 'utf-8': '\xEF\xBB\xBF', 'utf-16le': '\xFF\xFE', 'utf-16be': '\xFE\xFF' };
    for (const [encoding, mark] of Object.entries(marks)) {
      if (!head.startsWith(mark)) continue;
      this.encoding = encoding;
      return mark.length;
    }
    if (this.encoding) return 0;
    const declared = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w.:-]+)["']/.exec(head)?.[1];
    if (head[0] === '\0' && head[1] !== '\0') this.encoding = 'utf-16be';
    else if (head[1] === '\0' && head[0] !== '\0') this.encoding = 'utf-16le';
    // A declaration that could be read a byte at a time is not in UTF-16, whatever it says.
    else if (declared && !/^utf-?16/i.test(declared)) {
      this.encoding = canonical(declared);
      if (!this.encoding) throw this.fault('the declared encoding is not known: give the encoding option');
    }
    return 0;
  }

  private utf8(bytes: Uint8Array, last: boolean): string {
    const whole = bytes.subarray(0, last ? bytes.length : wholeLength(bytes));
    this.decoder ??= new TextDecoder('utf-8', { fatal: true, ignoreBOM: true });
    try {
      const text = this.decoder.decode(whole);
      if (text.length !== whole.length) this.encoding = 'utf-8';
      // A copy, since a stream may use its buffer again.
      if (whole.length < bytes.length) this.held = new Uint8Array(bytes.subarray(whole.length));
      return text;
    } catch {
      if (!this.encoding) {
        this.encoding = 'windows-1252';
        this.guessed = true;
        return this.western(bytes);
      }
      const text = new TextDecoder().decode(whole);
      this.advance(text.slice(0, text.indexOf('\uFFFD')));
      throw this.fault('these bytes are not UTF-8: give the encoding option, such as windows-1252');
    }
  }

  private western(bytes: Uint8Array): string {
    const text = byteText(bytes);
    if (this.guessed) {
      const seen = this.before + text;
      const odd = seen.search(NOT_WESTERN);
      if (odd >= 0) {
        this.advance(seen.slice(this.before.length, odd));
        throw this.fault('the text is neither UTF-8 nor plainly Windows-1252: give the encoding option');
      }
      this.before = seen.slice(-4);
    }
    return fromWindows1252(text);
  }

  private other(bytes: Uint8Array, last: boolean): string {
    this.decoder ??= new TextDecoder(this.encoding, { fatal: true, ignoreBOM: true });
    try {
      return this.decoder.decode(bytes, { stream: !last });
    } catch {
      throw this.fault(`from here on, some bytes are not ${this.encoding}: give the encoding option`);
    }
  }

  private advance(text: string): void {
    let start = -1;
    for (let at = text.indexOf('\n'); at >= 0; at = text.indexOf('\n', at + 1)) {
      this.line++;
      start = at;
    }
    this.column = start < 0 ? this.column + text.length : text.length - start;
  }

  private fault(reason: string): FormatError {
    return new FormatError(reason, { file: this.file, line: this.line, column: this.column });
  }
}

function canonical(label: string): string | undefined {
  try {
    return new TextDecoder(label.replace(/^utf16/i, 'utf-16')).encoding;
  } catch {
    return undefined;
  }
}

/** Whether more bytes could still complete a byte-order mark or an XML declaration. */
function isUnfinished(head: string): boolean {
  return head.length < 4 || (head.length < 256 && '<?xml'.startsWith(head.slice(0, 5)) && !head.includes('>'));
}

/** The length without a UTF-8 sequence that the end cuts short. */
function wholeLength(bytes: Uint8Array): number {
  for (let back = 1; back <= 3 && back <= bytes.length; back++) {
    const byte = bytes[bytes.length - back] as number;
    if (byte < 0x80) break;
    if (byte >= 0xc0) return back < (byte >= 0xf0 ? 4 : byte >= 0xe0 ? 3 : 2) ? bytes.length - back : bytes.length;
  }
  return bytes.length;
}

function joined(first: Uint8Array, second: Uint8Array): Uint8Array {
  const both = new Uint8Array(first.length + second.length);
  both.set(first);
  both.set(second, first.length);
  return both;
}
