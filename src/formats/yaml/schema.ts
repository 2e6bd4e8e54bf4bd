import type * as Yaml from 'yaml';
import { isBytes, isDate } from '../../util/brands.js';

/** What `!!` stands for. */
export const STANDARD = 'tag:yaml.org,2002:';

/** The library would turn these into collections of its own, or decode them without a check. */
const LEFT_AS_WRITTEN: Yaml.Tags = [
  { tag: `${STANDARD}binary`, resolve: (text: string) => text },
  { tag: `${STANDARD}set`, collection: 'map' },
  { tag: `${STANDARD}omap`, collection: 'seq' },
  { tag: `${STANDARD}pairs`, collection: 'seq' },
];

/** The library's patterns for YAML 1.1 take `E5`, `.` and `0x_` for numbers. */
const TEXT_WITHOUT_DIGITS: Yaml.ScalarTag = {
  tag: `${STANDARD}str`,
  default: true,
  test: /^[-+]?(?:(?:\._*)?[eE][-+]?\d+|\._*|0[xb]?_+)$/,
  resolve: (text) => text,
};

/** `!!float 1`. It comes after the integers, so it never applies to a value without that tag. */
const WHOLE_FLOAT: Yaml.ScalarTag = {
  tag: `${STANDARD}float`,
  default: true,
  test: /^[-+]?\d+$/,
  resolve: (text) => Number(text),
};

export const COMPOSER_OPTIONS: Yaml.ParseOptions & Yaml.SchemaOptions = {
  intAsBigInt: true,
  // The library's own search for a repeated key takes quadratic time.
  uniqueKeys: false,
  // Of two tags that fit, the library takes the first.
  customTags: (tags) => [...LEFT_AS_WRITTEN, TEXT_WITHOUT_DIGITS, ...tags, WHOLE_FLOAT],
};

/** The tags that plain data needs no word for, each with a test of what the library made of it. */
const DATA_TAGS = new Map<string, (value: unknown) => boolean>([
  ['!', (value) => typeof value === 'string'],
  [`${STANDARD}str`, (value) => typeof value === 'string'],
  [`${STANDARD}int`, (value) => typeof value === 'bigint'],
  [`${STANDARD}float`, (value) => typeof value === 'number'],
  [`${STANDARD}bool`, (value) => typeof value === 'boolean'],
  [`${STANDARD}null`, (value) => value === null],
  [`${STANDARD}merge`, (value) => typeof value === 'symbol'],
  [`${STANDARD}binary`, isBytes],
  [`${STANDARD}timestamp`, isDate],
  [`${STANDARD}map`, () => false],
  [`${STANDARD}seq`, () => false],
]);

export function isDataTag(tag: string): boolean {
  return DATA_TAGS.has(tag);
}

export function scalarFitsTag(value: unknown, tag: string): boolean {
  return DATA_TAGS.get(tag)?.(value) ?? false;
}

/** Gives a tag as written where no `%TAG` directive applies: `!Ref`, `!!set` or `!<urn:x>`. */
export function spellTag(tag: string): string {
  const short = tag.startsWith(STANDARD) ? `!!${tag.slice(STANDARD.length)}` : tag;
  return SHORT_TAG.test(short) ? short : `!<${tag}>`;
}

const SHORT_TAG = /^!!?[\w#;/?:@&=+$.~*'()-]+$/;
const VERBATIM_TAG = /^!<([^\s>]+)>$/;

/** Whether a key is one that `spellTag` gives for a tag that is kept as data. */
export function isTagKey(key: string): boolean {
  if (!SHORT_TAG.test(key) && !VERBATIM_TAG.test(key)) return false;
  const tag = VERBATIM_TAG.exec(key)?.[1] ?? key.replace(/^!!/, STANDARD);
  return !isDataTag(tag) && spellTag(tag) === key;
}

/** Gives nothing for text that is not Base64. Space and line ends may lie anywhere in it. */
export function decodeBase64(text: string): Uint8Array | undefined {
  let binary: string;
  try {
    // The alphabet for URLs has two other characters.
    binary = atob(text.replaceAll('-', '+').replaceAll('_', '/'));
  } catch {
    return undefined;
  }
  const bytes = new Uint8Array(binary.length);
  for (let at = 0; at < bytes.length; at++) bytes[at] = binary.charCodeAt(at);
  return bytes;
}
