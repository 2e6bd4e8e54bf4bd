import type { Element } from './element.js';
import { findDeclarationName, isDeclaration, isSchemaLocation, lookUp } from './namespaces.js';

/** What lay around the records of an XML document. The writer puts it around them again. */
export interface SourceNames {
  readonly root: string;
  /** It is absent if the root is the one record, or holds none. */
  readonly item?: string | undefined;
  /** The root is the one record, which holds its own declarations. */
  readonly isRecord: boolean;
  /** The root's namespace declarations and schema location. */
  readonly attributes: Readonly<Record<string, string>>;
  /** Some element is in a namespace that neither its record nor these attributes declare. */
  losesNamespace: boolean;
  /** Some record of a list declares a default namespace of its own, which a mapping may drop. */
  hasOwnNamespaces?: boolean;
}

/** What the writer is told besides the user's options. */
export interface XmlHints {
  readonly sourceNames?: SourceNames | undefined;
  /** Gives the names around one record, where the records may come from several documents. */
  readonly findNames?: ((record: unknown) => SourceNames | undefined) | undefined;
}

export function hasDefaultNamespace({ attributes }: SourceNames): boolean {
  return Boolean(attributes.xmlns);
}

/** For an output that has the usual names, unless those would take it out of its namespace. */
export function keepIfNamespaced(names: SourceNames | undefined): SourceNames | undefined {
  return names && hasDefaultNamespace(names) ? names : undefined;
}

/** The names around a list: the parent of its records, and the first of them if there is one. */
export function readListNames(parent: Element, first?: Element): SourceNames {
  const attributes: Record<string, string> = {};
  for (let element: Element | undefined = parent; element; element = element.parent) {
    for (const [name, value] of Object.entries(element.attributes)) {
      const isKept = isDeclaration(name) || (element === parent && isSchemaLocation(parent, name));
      if (isKept) attributes[name] ??= value;
    }
  }
  return {
    root: pickName(parent, attributes) ?? 'records',
    item: first && pickName(first, attributes),
    isRecord: false,
    attributes,
    losesNamespace: false,
  };
}

/** The name of a root that is the one record, with the declarations that a converter may drop. */
export function readRootNames(root: Element): SourceNames {
  const { xmlns } = root.attributes;
  const attributes: Record<string, string> = xmlns === undefined ? {} : { xmlns };
  const name = pickName(root, attributes) ?? 'record';
  return { root: name, isRecord: true, attributes, losesNamespace: false };
}

/**
 * Gives an element's name, and adds the declaration of its prefix to `attributes`. A name whose
 * prefix is declared nowhere cannot be written.
 */
function pickName(element: Element, attributes: Record<string, string>): string | undefined {
  const declaration = findDeclarationName(element.name);
  if (declaration === undefined) return element.name;
  const uri = lookUp(element, declaration);
  if (uri === undefined) return undefined;
  attributes[declaration] ??= uri;
  return element.name;
}

/** Whether a later record, under another parent, has other namespaces than the names give it. */
export function isInOtherNamespace(record: Element, { attributes }: SourceNames): boolean {
  const differs = (declaration: string | undefined): boolean =>
    declaration !== undefined &&
    record.attributes[declaration] === undefined &&
    (lookUp(record, declaration) ?? '') !== (attributes[declaration] ?? '');
  return differs('xmlns') || differs(findDeclarationName(record.name));
}

/** Where several inputs become one output, the first gives the names. */
export function joinNames(
  first: SourceNames | undefined,
  next: SourceNames | undefined,
): SourceNames | undefined {
  if (!first || !next) return first ?? next;
  const inherited = ({ isRecord, attributes }: SourceNames): string =>
    isRecord ? '' : (attributes.xmlns ?? '');
  first.losesNamespace ||= next.losesNamespace || inherited(first) !== inherited(next);
  if (next.hasOwnNamespaces) first.hasOwnNamespaces = true;
  return first;
}
