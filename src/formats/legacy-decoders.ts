// Node decodes with ICU, whose tables differ from the Encoding Standard's for some labels. Each
// correction here changes nothing where the runtime's decoder is already right.

import { type BytesDecoder, createDecoder } from '../util/text-encoding.js';

const STRICT = { fatal: true, ignoreBOM: true };

/**
 * For each encoding that has neither, control codes and private-use characters. ICU gives them for
 * bytes that it cannot map, such as the Hong Kong characters of Big5.
 */
const UNMAPPED: Readonly<Record<string, RegExp>> = {
  big5: /[\x80-\x9F\uE000-\uF8FF]/,
  'euc-jp': /[\x80-\x9F\uE000-\uF8FF]/,
  'windows-874': /[\uE000-\uF8FF]/,
};

/** Characters that ICU gives in place of the standard's. */
const SUBSTITUTES: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  big5: { '\u2593': '\uFFED' },
  'koi8-u': { '╝': 'ў', '╬': 'Ў' },
};

/** Makes a decoder that throws on bytes that are not in the encoding. */
export function createStrictDecoder(encoding: string): BytesDecoder {
  if (encoding === 'euc-kr') return createKoreanDecoder();
  // The standard reads GBK as its superset.
  const decoder = createDecoder(encoding === 'gbk' ? 'gb18030' : encoding, STRICT);
  const substitutes = { ...SUBSTITUTES[encoding], ...findSwappedControls(encoding) };
  const wrong = Object.keys(substitutes).join('');
  if (!wrong) return decoder;
  const pattern = new RegExp(`[${wrong}]`, 'g');
  return {
    encoding,
    decode: (bytes, options) =>
      decoder.decode(bytes, options).replace(pattern, (char) => substitutes[char] as string),
  };
}

/**
 * The offset of the first character that stands for bytes which the decoder could not map, or -1.
 */
export function findUnmapped(text: string, encoding: string): number {
  const pattern = UNMAPPED[encoding];
  return pattern ? text.search(pattern) : -1;
}

/** IBM's tables exchange three control codes, one of which ends a DOS file. */
function findSwappedControls(encoding: string): Record<string, string> {
  if (encoding !== 'shift_jis' && encoding !== 'ibm866') return {};
  const decoder = createDecoder(encoding);
  const pairs = [0x1a, 0x1c, 0x7f].map((byte): [string, string] => [
    decoder.decode(Uint8Array.of(byte)),
    String.fromCharCode(byte),
  ]);
  return Object.fromEntries(pairs.filter(([given, right]) => given !== right));
}

let koreanTable: Uint16Array | undefined;

/** Decodes Windows-949, which the label `euc-kr` stands for too. */
function createKoreanDecoder(): BytesDecoder {
  koreanTable ??= buildKoreanTable();
  const table = koreanTable;
  let lead = 0;
  return {
    encoding: 'euc-kr',
    decode(bytes = new Uint8Array(), { stream = false } = {}) {
      let text = '';
      for (const byte of bytes) {
        if (lead) {
          const code = table[(lead << 8) | byte];
          if (!code) throw new TypeError('The bytes are not Windows-949');
          text += String.fromCharCode(code);
          lead = 0;
        } else if (byte < 0x80) text += String.fromCharCode(byte);
        else lead = byte;
      }
      if (lead && !stream) throw new TypeError('The bytes end inside a character');
      return text;
    },
  };
}

/**
 * Gives the character of each pair of bytes. ICU knows the pairs from A1 A1 on. Windows-949 puts
 * the 8,822 Hangul syllables that those lack into the pairs below them, in Unicode's order.
 */
function buildKoreanTable(): Uint16Array {
  const table = new Uint16Array(0x10000);
  const decoder = createDecoder('euc-kr');
  const known = new Set<number>();
  for (let lead = 0xa1; lead <= 0xfe; lead++) {
    for (let trail = 0xa1; trail <= 0xfe; trail++) {
      const text = decoder.decode(Uint8Array.of(lead, trail));
      if (text.length !== 1 || /[\uE000-\uF8FF\uFFFD]/.test(text)) continue;
      table[(lead << 8) | trail] = text.charCodeAt(0);
      known.add(text.charCodeAt(0));
    }
  }
  table[0xa2e6] = '€'.charCodeAt(0);
  table[0xa2e7] = '®'.charCodeAt(0);

  let syllable = '가'.charCodeAt(0);
  const lastSyllable = '힣'.charCodeAt(0);
  for (let lead = 0x81; lead <= 0xc6; lead++) {
    const lastTrail = lead < 0xa1 ? 0xfe : 0xa0;
    for (let trail = 0x41; trail <= lastTrail; trail++) {
      if (trail < 0x81 && !/[A-Za-z]/.test(String.fromCharCode(trail))) continue;
      while (known.has(syllable)) syllable++;
      if (syllable <= lastSyllable) table[(lead << 8) | trail] = syllable++;
    }
  }
  return table;
}
