// A user's key enters generated source through these functions, and in no other way.

type Key = string | number;

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;

/** Writes a key as a string or number literal. */
export function writeLiteral(key: Key): string {
  return JSON.stringify(key);
}

/** Writes a key as it stands in an object literal: `name` or `"first name"`. */
export function writePropertyName(key: Key): string {
  // In a literal, only a computed `__proto__` is an ordinary key.
  if (key === '__proto__') return '["__proto__"]';
  return IDENTIFIER.test(`${key}`) ? `${key}` : writeLiteral(key);
}

/** Writes `object.name` or `object["first name"]`. */
export function writeMember(object: string, key: Key): string {
  if (IDENTIFIER.test(`${key}`)) return `${object}.${key}`;
  return `${object}[${writeLiteral(key)}]`;
}
