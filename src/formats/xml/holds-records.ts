import type { DeclaredLists } from './declared-lists.js';
import { type Element, isBlank, isElement } from './element.js';

/** Whether a root, as far as it has been read, is only a wrapper round a list of records. */
export function holdsRecords(root: Element, { anywhere, top }: DeclaredLists): boolean {
  if (root.hint) return root.hint === 'records';
  if (root.name === 'record' || !Object.keys(root.attributes).every(isAboutSchema)) return false;
  if (!root.content.every((part) => (typeof part === 'string' ? isBlank(part) : isElement(part)))) return false;
  const children = root.content.filter(isElement);
  const name = children[0]?.name;
  if (name === undefined) return root.name.endsWith('s') || (!anywhere.size && !top.below.size);
  if (anywhere.has(name) || top.below.has(name) || children.some((child) => child.name !== name)) return false;
  return children.length > 1 || isPluralOf(root.name.toLowerCase(), name.toLowerCase());
}

function isAboutSchema(attribute: string): boolean {
  return /^(xmlns(:|$)|xsi:(noNamespaceS|s)chemaLocation$)/.test(attribute);
}

function isPluralOf(many: string, one: string): boolean {
  return ['records', `${one}s`, `${one}es`, `${one.slice(0, -1)}ies`, `${one}list`, `${one}set`].includes(many);
}
