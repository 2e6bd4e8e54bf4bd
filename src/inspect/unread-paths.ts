import type { Fields } from '../util/objects.js';
import { formatKey } from './data-path.js';
import { hasFields, type Tracker } from './tracker.js';

/** One key, over all the objects that share a path. */
interface KeyUsage {
  read: boolean;
  /** The objects under the key that may still hold something unread. */
  readonly children: Fields[];
}

/**
 * Lists the outermost paths of a sample that nothing read. A path under `*` is read if it was read
 * in any item.
 */
export function unreadPaths(sample: unknown, tracker: Tracker): string[] {
  const unread: string[] = [];
  const seen = new Set<Fields>();
  const groups: [prefix: string, objects: Fields[]][] = hasFields(sample) ? [['', [sample]]] : [];
  for (const [prefix, objects] of groups) {
    const usages = new Map<string, KeyUsage>();
    for (const object of objects) {
      if (seen.has(object)) continue;
      seen.add(object);
      const objectUsage = tracker.usageOf(object);
      const { read, ignored, isKept, isDictionary = Array.isArray(object) } = objectUsage;
      for (const [key, value] of Object.entries(object)) {
        if (value === undefined) continue;
        const name = isDictionary ? '*' : formatKey(key);
        const usage = usages.get(name) ?? { read: false, children: [] };
        usages.set(name, usage);
        const isCovered = isKept || ignored.has(key);
        if (isCovered || read.has(key)) usage.read = true;
        if (!isCovered && hasFields(value)) usage.children.push(value);
      }
    }
    for (const [name, { read, children }] of usages) {
      if (!read) unread.push(prefix + name);
      else if (children.length) groups.push([`${prefix}${name}.`, children]);
    }
  }
  return unread;
}
