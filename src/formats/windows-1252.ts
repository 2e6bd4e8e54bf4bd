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

/** Some releases of Node decode this code page as Latin-1, and so lose the euro sign and curly quotes. */
export function fromWindows1252(bytes: string): string {
  return bytes.replace(/[\x80-\x9F]/g, (byte) => UPPER.charAt(byte.charCodeAt(0) - 0x80));
}
