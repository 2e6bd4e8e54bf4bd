import { type Element, isElement } from './element.js';

export const SCHEMA_INSTANCE = 'http://www.w3.org/2001/XMLSchema-instance';

export function isDeclaration(attribute: string): boolean {
  return attribute === 'xmlns' || attribute.startsWith('xmlns:');
}

/** The attribute that declares the prefix of a name: `xmlns:dc` for `dc:by`. */
export function findDeclarationName(name: string): string | undefined {
  const colon = name.indexOf(':');
  return colon < 0 ? undefined : `xmlns:${name.slice(0, colon)}`;
}

/** The value of an attribute that holds for all below it, such as a declaration. */
export function lookUp(start: Element | undefined, attribute: string): string | undefined {
  for (let element = start; element; element = element.parent) {
    const value = element.attributes[attribute];
    if (value !== undefined) return value;
  }
  return undefined;
}

/**
 * The local name of an attribute in the schema-instance namespace, such as `nil`. The usual prefix
 * `xsi` needs no declaration: fragments leave it out, and old files bind it to a draft's address.
 */
export function readSchemaName(element: Element, attribute: string): string | undefined {
  const declaration = findDeclarationName(attribute);
  if (declaration === undefined) return undefined;
  const isSchema = declaration === 'xmlns:xsi' || lookUp(element, declaration) === SCHEMA_INSTANCE;
  return isSchema ? attribute.slice(attribute.indexOf(':') + 1) : undefined;
}

export function isSchemaLocation(element: Element, attribute: string): boolean {
  const name = readSchemaName(element, attribute);
  return name === 'schemaLocation' || name === 'noNamespaceSchemaLocation';
}

/**
 * Copies to a record the declarations, made above it, of the prefixes that it uses, so that it can
 * stand alone.
 */
export function inheritPrefixes(record: Element): void {
  if (!declaresPrefix(record.parent)) return;
  const inherit = (name: string): void => {
    const declaration = findDeclarationName(name);
    if (declaration === undefined) return;
    const uri = lookUp(record, declaration);
    if (uri !== undefined) record.attributes[declaration] = uri;
  };
  const visit = ({ attributes, content, isNull }: Element): void => {
    if (isNull) return;
    for (const name in attributes) inherit(name);
    for (const part of content) {
      if (!isElement(part)) continue;
      inherit(part.name);
      visit(part);
    }
  };
  visit(record);
}

function declaresPrefix(start: Element | undefined): boolean {
  for (let element = start; element; element = element.parent) {
    for (const name in element.attributes) if (name.startsWith('xmlns:')) return true;
  }
  return false;
}
