import type { Element } from './element.js';
import { findDeclarationName, isDeclaration, lookUp, readSchemaName } from './namespaces.js';

const TRUE = /^[ \t\r\n]*(true|1)[ \t\r\n]*$/;

/** Whether an element is marked as nil, and holds no data that `null` would lose. */
export function isNil(element: Element): boolean {
  const { attributes, content, hint } = element;
  if (hint || content.length > 0) return false;
  let isMarked = false;
  for (const name in attributes) {
    if (isDeclaration(name)) continue;
    isMarked = readSchemaName(element, name) === 'nil' && TRUE.test(attributes[name] as string);
    if (!isMarked) return false;
  }
  return isMarked;
}

/**
 * Whether a nil element is spelt as our writer spells `null`. In a file with our hints, any other
 * spelling was an object with such attributes, and must read back as one.
 */
export function isWrittenNull({ attributes }: Element): boolean {
  const nil = attributes['xsi:nil'];
  const isPlain = Object.keys(attributes).every((name) => /^(xsi:nil|xmlns:xsi)$/.test(name));
  return isPlain && (nil === 'true' || nil === '1');
}

/**
 * Makes an element `null`. That has no room for a declaration, so the one for its own prefix moves
 * to its parent. It tells whether the element's name is still in the same namespace.
 */
export function makeNull(element: Element): boolean {
  element.isNull = true;
  const { name, attributes, parent } = element;
  const declaration = findDeclarationName(name) ?? 'xmlns';
  const own = attributes[declaration];
  if (own === undefined || !parent) return true;
  const inherited = lookUp(parent, declaration);
  if (inherited !== undefined || declaration === 'xmlns') return own === (inherited ?? '');
  parent.attributes[declaration] = own;
  return true;
}
