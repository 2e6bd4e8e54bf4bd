import { createHash } from 'node:crypto';

const LONGEST = 120;
const DEVICE = /^(con|prn|aux|nul|com\d|lpt\d)(?=[. ]|$)/i;

/**
 * Gives a file name, without extension, for each new value. It is one plain segment on any system,
 * and no two are equal on a disk that ignores case or Unicode form. `key` tells apart values with
 * the same text.
 */
export function fileNamer(): (text: string, key: string) => string {
  const taken = new Set<string>();
  const folded = (name: string): string => name.normalize('NFKD').toLowerCase().toUpperCase();
  return (text, key) => {
    const safe =
      text.replace(/^[. ]|[. ]$|[^\p{L}\p{M}\p{N} ._@+-]/gu, escaped).replace(DEVICE, escaped) ||
      '%empty';
    let name = safe;
    if (Buffer.byteLength(safe) > LONGEST || taken.has(folded(safe))) {
      const hash = createHash('sha256').update(key, 'utf16le').digest('hex');
      const start = [...safe].slice(0, 40).join('');
      let length = 8;
      do name = `${start}~${hash.slice(0, length++)}`;
      while (taken.has(folded(name)));
    }
    taken.add(folded(name));
    return name;
  };
}

const escaped = (text: string): string =>
  Buffer.from(text).toString('hex').toUpperCase().replace(/../g, '%$&');
