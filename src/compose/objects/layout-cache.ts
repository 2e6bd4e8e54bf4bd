import type { Keys } from '../../core/issues.js';
import { collisionError } from './collision.js';
import { MAX_CACHED_KEYS, MAX_CACHED_LENGTH } from './key-styler.js';

/** The keys of an object, in order, and their new names, of which no two are the same. */
interface Layout {
  readonly keys: readonly string[];
  readonly names: readonly string[];
}

/**
 * Records repeat a few layouts. Knowing one spares a look-up and a test for collision at each key.
 */
export interface LayoutCache {
  readonly byLastKey: Map<string | undefined, Layout[]>;
  keyCount: number;
}

/** Limits the search among layouts that end in one key. */
const MAX_CANDIDATES = 16;

/** A wider object is likely a dictionary, whose keys will not come again. */
const MAX_LAYOUT_KEYS = 512;

export function createLayoutCache(): LayoutCache {
  return { byLastKey: new Map(), keyCount: 0 };
}

/** Gives the new name of each key, or throws if two keys become one. */
export function renameKeys(
  keys: readonly string[],
  cache: LayoutCache,
  renameKey: (key: string) => string,
  path: Keys,
): readonly string[] {
  const candidates = cache.byLastKey.get(keys[keys.length - 1]);
  if (candidates) {
    for (const layout of candidates) {
      if (areSameKeys(layout.keys, keys)) return layout.names;
    }
  }
  const origins = new Map<string, string>();
  for (const key of keys) {
    const name = renameKey(key);
    const first = origins.get(name);
    if (first !== undefined) throw collisionError(first, key, name, path);
    origins.set(name, key);
  }
  const names = [...origins.keys()];
  if ((candidates?.length ?? 0) < MAX_CANDIDATES) remember(cache, { keys, names });
  return names;
}

function areSameKeys(one: readonly string[], other: readonly string[]): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) {
    if (one[at] !== other[at]) return false;
  }
  return true;
}

function remember(cache: LayoutCache, layout: Layout): void {
  const { keys } = layout;
  if (keys.length > MAX_LAYOUT_KEYS) return;
  if (keys.some((key) => key.length > MAX_CACHED_LENGTH)) return;
  if (cache.keyCount + keys.length > MAX_CACHED_KEYS) {
    cache.byLastKey.clear();
    cache.keyCount = 0;
  }
  cache.keyCount += keys.length;
  const lastKey = keys.at(-1);
  const others = cache.byLastKey.get(lastKey) ?? [];
  cache.byLastKey.set(lastKey, [...others, layout]);
}
