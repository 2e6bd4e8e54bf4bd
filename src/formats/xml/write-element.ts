import { describeKind, type Keys } from '../../core/issues.js';
import { isBytes, isDate } from '../../util/brands.js';
import { type Fields, isObject } from '../../util/objects.js';
import { unwritable, writableValue } from '../writable-value.js';
import { type Hint, writeHint } from './element.js';
import { isXmlName } from './is-xml-name.js';
import { findDeclarationName, SCHEMA_INSTANCE } from './namespaces.js';

const NIL = { 'xsi:nil': 'true', 'xmlns:xsi': SCHEMA_INSTANCE };
const NIL_TEXT = ` xsi:nil="true" xmlns:xsi="${SCHEMA_INSTANCE}"`;

export type Attributes = Readonly<Record<string, string>>;

/** Where the walk over a record is. */
export interface Walk {
  readonly path: (string | number)[];
  /** The objects that are open, which may declare prefixes. */
  readonly parents: Fields[];
  /** The attributes of the root, which may do so too. */
  readonly declared: Attributes;
}

/** What a record gets for being the root of its document. */
interface RootParts {
  readonly hint: Hint | undefined;
  /** The record's own attributes win over these. */
  readonly attributes: Attributes;
}

/**
 * Writes a value as one element. `margin` starts each of its lines, and is empty inside mixed
 * content.
 */
export function writeElement(
  name: string,
  given: unknown,
  margin: string,
  walk: Walk,
  root?: RootParts,
): string {
  const value = writableValue(given, walk.path);
  if (Array.isArray(value))
    throw unwritable('XML has no list in a list: put it in an object', walk.path);
  if (!isObject(value) || isDate(value) || isBytes(value)) {
    checkName(name, walk);
    if (value == null) {
      return `<${name}${root ? writeAttributes({ ...root.attributes, ...NIL }) : NIL_TEXT}/>`;
    }
    const text = writeText(value, false, walk);
    const tag = root ? name + writeAttributes(root.attributes) : name;
    return text ? `<${tag}>${text}</${name}>` : `<${tag}/>`;
  }

  walk.parents.push(value);
  checkName(name, walk);
  const inner = margin && `${margin}  `;
  let attributes = root ? writeAttributes(root.attributes, value) : '';
  let children = '';
  let text: string | undefined;
  let hint = root?.hint;
  for (const key of Object.keys(value)) {
    const field = value[key];
    if (field === undefined) continue;
    walk.path.push(key);
    const isText = key === '#text' || key === '#content';
    if (key[0] === '@') {
      checkName(key.slice(1), walk);
      attributes += ` ${key.slice(1)}="${writeText(field, true, walk)}"`;
    } else if (text !== undefined || (isText && children)) {
      throw unwritable(
        'text and elements side by side need an order: list them all under #content',
        walk.path,
      );
    } else if (key === '#text') text = writeText(field, false, walk);
    else if (isText) {
      text = writeMixedContent(field, walk);
      hint = 'mixed';
    } else children += writeChildren(key, field, inner, walk);
    walk.path.pop();
  }
  walk.parents.pop();

  if (text !== undefined && hint !== 'mixed' && (!text || !attributes)) hint = 'text';
  else if (!children && !text && (!attributes || looksNil(value))) hint ??= 'object';
  const content = (hint ? writeHint(hint) : '') + (children ? children + margin : (text ?? ''));
  return content ? `<${name}${attributes}>${content}</${name}>` : `<${name}${attributes}/>`;
}

/** Writes attributes that were read as XML, but for those that `record` has itself. */
export function writeAttributes(attributes: Attributes, record: Fields = {}): string {
  return Object.entries(attributes)
    .filter(([name]) => record[`@${name}`] === undefined)
    .map(([name, value]) => ` ${name}="${escapeXml(value, true, [])}"`)
    .join('');
}

/** Whether an object without content might be read back as `null`. */
function looksNil(value: Fields): boolean {
  return Object.keys(value).some((key) => key.endsWith(':nil'));
}

function writeChildren(name: string, given: unknown, margin: string, walk: Walk): string {
  const value = writableValue(given, walk.path);
  if (!Array.isArray(value)) return margin + writeElement(name, value, margin, walk);
  if (!isXmlName(name)) checkName(name, walk);
  let text = value.length < 2 ? margin + writeHint(`list ${name}`) : '';
  for (let index = 0; index < value.length; index++) {
    walk.path.push(index);
    text += margin + writeElement(name, value[index], margin, walk);
    walk.path.pop();
  }
  return text;
}

function writeMixedContent(parts: unknown, walk: Walk): string {
  if (!Array.isArray(parts))
    throw unwritable(`expected an array, but got ${describeKind(parts)}`, walk.path);
  let text = '';
  for (const [index, given] of parts.entries()) {
    walk.path.push(index);
    const part = writableValue(given, walk.path);
    if (!isObject(part) || isDate(part)) text += writeText(part, false, walk);
    else {
      const [name, ...others] = Object.keys(part);
      if (name === undefined || others.length)
        throw unwritable('expected text, or an object with one key', walk.path);
      walk.path.push(name);
      text += writeElement(name, part[name], '', walk);
      walk.path.pop();
    }
    walk.path.pop();
  }
  return text;
}

function writeText(given: unknown, inAttribute: boolean, { path }: Walk): string {
  const value = writableValue(given, path);
  if (typeof value === 'string') return escapeXml(value, inAttribute, path);
  if (isDate(value)) return value.toISOString();
  if (isBytes(value)) throw unwritable('XML cannot hold bytes: encode them as text', path);
  if (value == null || isObject(value))
    throw unwritable(`expected text, but got ${describeKind(value)}`, path);
  return `${value}`;
}

function checkName(name: string, { path, parents, declared }: Walk): void {
  if (!isXmlName(name)) throw unwritable('this key is not a name that XML allows: rename it', path);
  const declaration = findDeclarationName(name);
  if (declaration === undefined || name.startsWith('xml:') || name.startsWith('xmlns:')) return;
  if (declared[declaration] || parents.some((parent) => parent[`@${declaration}`])) return;
  throw unwritable(`the prefix is not declared: add @${declaration} here or above`, path);
}

/** Anything but the characters that are the same escaped or not. */
const NOT_PLAIN = /[^ !#-%'-;=?-\uD7FF]/;
const NOT_XML = /[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u;
const NAMED: Readonly<Record<string, string>> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

const reference = (char: string): string => NAMED[char] ?? `&#${char.charCodeAt(0)};`;

/**
 * A reader turns a bare carriage return into a line feed, and any white space in an attribute into
 * a space.
 */
function escapeXml(text: string, inAttribute: boolean, path: Keys): string {
  if (!NOT_PLAIN.test(text)) return text;
  if (NOT_XML.test(text))
    throw unwritable('the text has a control or other character that XML cannot hold', path);
  return text.replace(inAttribute ? /[&<>"\t\n\r]/g : /[&<>\r]/g, reference);
}
