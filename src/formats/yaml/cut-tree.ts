// A syntax tree takes about fifty times the memory of its text, so no large one is kept. Now and
// then, the items that are complete are cut out of the parser's open collections:
//
//   the parser holds      the part           the parser keeps
//   shop: Oslo            shop: Oslo
//   orders:               orders:            orders:
//     - id: 1               - id: 1
//     - id: 2                                  - id: 2
//
// The part is a document of its own, which the library composes as any other.

import type * as Yaml from 'yaml';
import type { CST } from 'yaml';

type Collection = CST.BlockMap | CST.BlockSequence | CST.FlowCollection;

export interface DocumentPart {
  readonly document: CST.Document;
  /** How many collections go on in a later part: the root, its last value, and so on down. */
  readonly openLevels: number;
}

/** Cuts the complete items out of the open collections, down to `deepest` levels. */
export function cutTree(
  yaml: typeof Yaml,
  stack: readonly CST.Token[],
  deepest: number,
): DocumentPart | undefined {
  const [root] = stack;
  const open = listOpenCollections(yaml, stack.slice(1, deepest + 1));
  if (root?.type !== 'document' || open.length === 0) return undefined;

  const parts = open.map((collection, level) => cutItems(collection, level < open.length - 1));
  // A second parser closes the copies, as it would at the end of the input.
  const closer = new yaml.Parser();
  closer.stack = [{ ...root }, ...parts];
  const [document] = closer.end();
  return { document: document as CST.Document, openLevels: open.length };
}

/** Lists the collections of which each is a value in the one before. */
function listOpenCollections(yaml: typeof Yaml, tokens: readonly CST.Token[]): Collection[] {
  const open: Collection[] = [];
  for (const token of tokens) {
    if (!yaml.CST.isCollection(token)) break;
    if (token.type === 'flow-collection' && token.end.length > 0) break;
    open.push(token);
    if (!awaitsValue(yaml, token)) break;
  }
  return open;
}

function awaitsValue(yaml: typeof Yaml, collection: Collection): boolean {
  const { start, key, sep, value }: CST.CollectionItem = collection.items.at(-1) ?? { start: [] };
  if (value) return false;
  if (collection.type === 'block-seq') return includes(start, 'seq-item-ind');
  if (collection.type === 'flow-collection' && collection.start.type === 'flow-seq-start') {
    return !sep && !includes(start, 'explicit-key-ind');
  }
  return includes(sep, 'map-value-ind') && !yaml.CST.isCollection(key);
}

/**
 * Moves the complete items to a copy of the collection. If the last item holds the next open
 * collection, both have that item.
 */
function cutItems(collection: Collection, holdsNext: boolean): Collection {
  const items: CST.CollectionItem[] = collection.items;
  const firstKept = items.findLastIndex((item) => hasBegun(item, collection));
  const cut = items.splice(0, Math.max(firstKept, 0));
  const copy = { ...collection, items: cut } as Collection;
  const [kept] = items;
  if (holdsNext) cut.push(...items.map((item) => ({ ...item })));

  if (copy.type === 'flow-collection') {
    const isList = copy.start.type === 'flow-seq-start';
    const type = isList ? 'flow-seq-end' : 'flow-map-end';
    copy.end = [{ ...copy.start, type, source: isList ? ']' : '}' }];
  }
  if (!kept || firstKept < 0) return copy;

  if (collection.type === 'flow-collection') {
    // The comma goes with the part, and the rest reads as if the bracket stood in its place.
    const afterComma = kept.start.findIndex(({ type }) => type === 'comma') + 1;
    const start = kept.start.slice(0, afterComma);
    if (!holdsNext) cut.push({ start });
    kept.start = kept.start.slice(afterComma);
    collection.offset = start.at(-1)?.offset ?? collection.offset;
  } else if (firstKept > 0) {
    collection.offset = (kept.start[0] ?? kept.key ?? kept.sep?.[0] ?? collection).offset;
  }
  return copy;
}

/** Whether an item is more than comments and space, so that the one before it is complete. */
function hasBegun(item: CST.CollectionItem, { type }: Collection): boolean {
  if (type === 'block-map') return item.sep !== undefined;
  return includes(item.start, type === 'block-seq' ? 'seq-item-ind' : 'comma');
}

function includes(tokens: readonly CST.SourceToken[] | undefined, type: string): boolean {
  return tokens?.some((token) => token.type === type) ?? false;
}
