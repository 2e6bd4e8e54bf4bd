import type { Fields } from '../util/objects.js';
import { formatKey } from './data-path.js';
import { hasFields, type Tracker } from './tracker.js';

/** One key, over all the objects that share a path. */
interface Column {
  read: boolean;
  /** The objects under the key that may still hold something unread. */
  readonly open: Fields[];
}

/** Lists the outermost paths of a sample that nothing read. A path under `*` is read if it was read in any item. */
export function unreadPaths(sample: unknown, tracker: Tracker): string[] {
  const unread: string[] = [];
  const seen = new Set<Fields>();
  const groups: [prefix: string, objects: Fields[]][] = hasFields(sample) ? [['', [sample]]] : [];
  for (const [prefix, objects] of groups) {
    const columns = new Map<string, Column>();
    for (const object of objects) {
      if (seen.has(object)) continue;
      seen.add(object);
      const { read, ignored, whole, dictionary = Array.isArray(object) } = tracker.usageOf(object);
      for (const [key, value] of Object.entries(object)) {
        if (value === undefined) continue;
        const name = dictionary ? '*' : formatKey(key);
        const column = columns.get(name) ?? { read: false, open: [] };
        columns.set(name, column);
        const settled = whole || ignored.has(key);
        if (settled || read.has(key)) column.read = true;
        if (!settled && hasFields(value)) column.open.push(value);
      }
    }
    for (const [name, { read, open }] of columns) {
      if (!read) unread.push(prefix + name);
      else if (open.length) groups.push([`${prefix}${name}.`, open]);
    }
  }
  return unread;
}
