// No rule knows the tag of a union that is copied, or that a step takes whole. But the schema does:
// once the tag has changed, it strips stored keys that it kept before.

import { isObject, readKey } from '../util/objects.js';
import { hasKey } from './changes.js';
import type { Edit } from './merge-body.js';
import { toPathKey } from './values.js';

/** Lists the path keys of such objects which have a key in `before`, and lack it in `after`. */
export function listShrunkObjects(edit: Edit, before: unknown, after: unknown): string[] {
  const { path, layout, parts, storedIndexes } = edit;
  if (!parts || !isObject(before) || !isObject(after)) return [];
  const isTakenWhole = layout.kind === 'object' && layout.forward.isUsedWhole && !storedIndexes;
  const isLost = (key: string): boolean =>
    before[key] !== undefined && !parts.has(key) && !hasKey(after, key);
  if (isTakenWhole && Object.keys(before).some(isLost)) return [toPathKey(path)];
  return [...parts].flatMap(([key, part]) => {
    const storedKey = storedIndexes?.[key as number] ?? key;
    return listShrunkObjects(part, readKey(before, storedKey), after[key]);
  });
}
