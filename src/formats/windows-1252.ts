/** The characters of the bytes 0x80 to 0x9F. The five bytes that have none stand for themselves. */
const UPPER = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Gives each byte as the character with its number. */
export function byteText(bytes: Uint8Array): string {
  let text = '';
  for (let at = 0; at < bytes.length; at += 8192) {
    text += Reflect.apply(String.fromCharCode, undefined, bytes.subarray(at, at + 8192));
  }
  return text;
}

/**
 * Some releases of Node decode this code page as Latin-1, and so lose the euro sign and curly
 * quotes.
 */
export function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9F]/g, (byte) => UPPER.charAt(byte.charCodeAt(0) - 0x80));
}

const SIGNS = [
  // Bytes that the code page lacks.
  /[\x81\x8D\x8F\x90\x9D]/,
  // The usual starts of UTF-8.
  /[\xC2\xC3][\x80-\xBF]|\xE2[\x80-\xBF]{2}/,
  // A word in another alphabet, such as Cyrillic or Greek.
  /[\xC0-\xFF]{4}/,
  // A rare symbol beside an accented letter or another of its kind, as in Chinese, Japanese and
  // Korean.
  /[\x82\x83\x86-\x89\x98\xA2\xA4-\xA6\xA8\xAC\xAF\xB6\xB8\xB9\xBC-\xBE\xF7][\xA1-\xAA\xAC-\xBA\xBC-\xFF]/,
  /[\xC0-\xD6\xD8-\xFF][\x82\x83\x86-\x89\x98\xA2-\xA8\xAC\xAF\xB1\xB5\xB6\xB8\xBC-\xBF]/,
  // A symbol or a capital inside a word, as the Mac, DOS and Central European code pages give.
  /(?<=[a-z])[\x82-\x84\x86-\x8C\x8E\x9F\xA2\xA4\xB3\xB9\xBE\xBF][a-z]/,
];

/** Matches, in `byteText`, a sign that the bytes are in some other encoding. */
export const NOT_WESTERN = /* @__PURE__ */ anyOf(SIGNS);
export const LONGEST_SIGN = 4;

function anyOf(patterns: readonly RegExp[]): RegExp {
  return new RegExp(patterns.map(({ source }) => source).join('|'));
}
