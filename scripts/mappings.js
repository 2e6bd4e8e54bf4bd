// The `mappings` text of a source map. Decoded, it is a list of segments for each generated line,
// and a segment is [generated column, source index, source line, source column], counted from 0.

const BASE64 = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/';
/** A digit holds five bits of a number. This sixth bit says that another digit follows. */
const MORE = 32;

export function encodeMappings(lines) {
  // Each number is written as its difference from the same number of the segment before.
  let previous = [0, 0, 0, 0];
  const encodeSegment = (segment) => {
    const differences = segment.map((value, at) => value - previous[at]);
    previous = [...segment];
    return differences.map(encodeNumber).join('');
  };
  const encodeLine = (segments) => {
    previous[0] = 0;
    return segments.map(encodeSegment).join(',');
  };
  return lines.map(encodeLine).join(';');
}

/** Leaves out names, and segments that lead to no source. */
export function decodeMappings(text) {
  const current = [0, 0, 0, 0];
  return text.split(';').map((line) => {
    const segments = [];
    current[0] = 0;
    for (const digits of line.split(',')) {
      const differences = decodeNumbers(digits).slice(0, 4);
      for (const [at, difference] of differences.entries()) current[at] += difference;
      if (differences.length === 4) segments.push([...current]);
    }
    return segments;
  });
}

function encodeNumber(value) {
  // The lowest bit is the sign.
  let bits = value < 0 ? (-value << 1) | 1 : value << 1;
  let digits = '';
  while (bits >= MORE) {
    digits += BASE64[(bits % MORE) | MORE];
    bits >>= 5;
  }
  return digits + BASE64[bits];
}

function decodeNumbers(digits) {
  const numbers = [];
  let bits = 0;
  let shift = 0;
  for (const character of digits) {
    const digit = BASE64.indexOf(character);
    bits |= (digit % MORE) << shift;
    shift += 5;
    if (digit >= MORE) continue;
    numbers.push(bits & 1 ? -(bits >> 1) : bits >> 1);
    bits = 0;
    shift = 0;
  }
  return numbers;
}
