import { type Fields, getOwn, setOwn } from '../../util/objects.js';
import type { DeclaredLists, ListScope } from './declared-lists.js';
import { type Element, isBlank, isElement } from './element.js';

/**
 * Makes a record of an element: `@name` for an attribute, `#text` for text beside one, `#content`
 * for mixed content.
 */
export function buildRecord(root: Element, { anywhere, top }: DeclaredLists): unknown {
  const missing = anywhere.size ? new Set(anywhere) : undefined;

  const buildValue = (element: Element, place: ListScope | undefined): unknown => {
    const { content, attributes, hint } = element;
    let text = '';
    let nested = false;
    for (const part of content) {
      if (typeof part === 'string') text += part;
      else nested = true;
    }
    if (!hint && !content.length && isNil(attributes)) return null;
    let found: Fields | undefined;
    for (const name in attributes) {
      found ??= {};
      found[`@${name}`] = attributes[name];
    }
    const holdsLists =
      place !== undefined && (place.lists.size > 0 || (place === top && anywhere.size > 0));
    if (!found && !nested && !hint && !holdsLists) return text;

    const fields = found ?? {};
    if (hint === 'mixed' || (nested && !isBlank(text)))
      fields['#content'] = mixedContent(element, place);
    else if (nested) addChildren(fields, element, place);
    else if (hint === 'text' || (holdsLists ? !isBlank(text) : text)) fields['#text'] = text;
    if (place)
      for (const name of place.lists) if (!Object.hasOwn(fields, name)) setOwn(fields, name, []);
    return fields;
  };

  const addChildren = (
    fields: Fields,
    { content }: Element,
    place: ListScope | undefined,
  ): void => {
    for (const part of content) {
      if (typeof part === 'string') continue;
      const name = isElement(part) ? part.name : part.list;
      const old = getOwn(fields, name);
      missing?.delete(name);
      if (!isElement(part)) {
        if (!Array.isArray(old)) setOwn(fields, name, old === undefined ? [] : [old]);
        continue;
      }
      const value = buildValue(part, place?.below.get(name));
      if (Array.isArray(old)) old.push(value);
      else if (old !== undefined) setOwn(fields, name, [old, value]);
      else setOwn(fields, name, anywhere.has(name) || place?.lists.has(name) ? [value] : value);
    }
  };

  const mixedContent = ({ content }: Element, place: ListScope | undefined): unknown[] => {
    const parts: unknown[] = [];
    for (const part of content) {
      if (typeof part === 'string')
        parts.push(typeof parts.at(-1) === 'string' ? `${parts.pop()}${part}` : part);
      else if (isElement(part))
        parts.push({ [part.name]: buildValue(part, place?.below.get(part.name)) });
    }
    return parts;
  };

  const record = buildValue(root, top);
  if (missing && record) for (const name of missing) setOwn(record as Fields, name, []);
  return record;
}

function isNil(attributes: Element['attributes']): boolean {
  const nil = attributes['xsi:nil'];
  return (
    (nil === 'true' || nil === '1') &&
    Object.keys(attributes).every((name) => /^(xsi:nil|xmlns:xsi)$/.test(name))
  );
}
