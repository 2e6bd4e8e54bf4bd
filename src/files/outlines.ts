import { OUTLINE, READS_FILE, UPSTREAM } from '../core/marks.js';
import type { Outline } from '../formats/format.js';
import { hasDefaultNamespace, type SourceNames } from '../formats/xml/source-names.js';
import { isObject } from '../util/objects.js';

/** The lists that `parseText` gave. A key on one would show when a user compares it. */
const tables = /* @__PURE__ */ new WeakMap<object, Outline>();

/** The XML records that take their default namespace from an element above them. */
const namespaced = /* @__PURE__ */ new WeakMap<object, SourceNames>();

export function keepColumns(records: readonly unknown[], columns: readonly string[]): void {
  tables.set(records, { single: false, columns });
}

/** Lets a writer find the namespace of records that were sorted, or passed on by a function. */
export function keepNamespace(records: readonly unknown[], { names }: Outline): void {
  if (!isListInNamespace(names)) return;
  for (const record of records) if (isObject(record)) namespaced.set(record, names);
}

export function findNames(record: unknown): SourceNames | undefined {
  return namespaced.get(record as object);
}

/**
 * What is known of the document behind some records. Unless they come straight from a reader, that
 * is only the XML names without which they would leave their namespace.
 */
export function findOutline(records: unknown, firstRecord?: unknown): Outline | undefined {
  const own = readOutline(records) ?? tables.get(records as object);
  if (own) return own;
  const names = findNames(firstRecord) ?? findUpstream(records)?.names;
  return isListInNamespace(names) ? { single: false, names } : undefined;
}

function isListInNamespace(names: SourceNames | undefined): names is SourceNames {
  if (!names || names.isRecord) return false;
  return hasDefaultNamespace(names) || names.hasOwnNamespaces === true;
}

function readOutline(records: unknown): Outline | undefined {
  return (records as { [OUTLINE]?: Outline } | undefined)?.[OUTLINE];
}

/** Goes back through the results of operators, to the reader or the list at their start. */
function findUpstream(records: unknown): Outline | undefined {
  if (!isObject(records) || !(UPSTREAM in records)) return undefined;
  const source = records[UPSTREAM];
  return findOutline(source, Array.isArray(source) ? source[0] : undefined);
}

/** Whether some records are all at hand or on disk, so that none is waited for. */
export function isAtHand(records: unknown): boolean {
  return Array.isArray(records) || (records as { [READS_FILE]?: boolean })[READS_FILE] === true;
}
