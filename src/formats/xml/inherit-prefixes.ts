import { type Element, isElement } from './element.js';

/**
 * Copies to a record the declarations, made above it, of the prefixes that it uses, so that it can
 * stand alone.
 */
export function inheritPrefixes(record: Element, ancestors: readonly Element[]): void {
  const declared = new Map<string, string>();
  for (const { attributes } of ancestors) {
    for (const name in attributes)
      if (name.startsWith('xmlns:')) declared.set(name, attributes[name] as string);
  }
  if (!declared.size) return;

  const use = (name: string): void => {
    const colon = name.indexOf(':');
    if (colon < 0) return;
    const declaration = `xmlns:${name.slice(0, colon)}`;
    const uri = declared.get(declaration);
    if (uri !== undefined) record.attributes[declaration] ??= uri;
  };
  const visit = ({ attributes, content }: Element): void => {
    const names = Object.keys(attributes);
    // A lone `xsi:nil` becomes null, and so leaves no prefix in the record.
    if (names.length > 1 || content.length || !/^(true|1)$/.test(attributes['xsi:nil'] ?? ''))
      names.forEach(use);
    for (const part of content) {
      if (!isElement(part)) continue;
      use(part.name);
      visit(part);
    }
  };
  visit(record);
}
