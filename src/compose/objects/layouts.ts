import type { Keys } from '../../core/issues.js';
import { collision } from './collision.js';
import { MAX_CACHED_KEYS, MAX_CACHED_LENGTH } from './styler.js';

/** The keys of an object, in order, and their new names, of which no two are the same. */
interface Layout {
  readonly keys: readonly string[];
  readonly names: readonly string[];
}

/** Records repeat a few layouts. Knowing one spares a look-up and a test for collision at each key. */
export interface Layouts {
  readonly byLastKey: Map<string | undefined, Layout[]>;
  keyCount: number;
}

/** Limits the search among layouts that end in one key. */
const MAX_ALIKE = 16;

export function noLayouts(): Layouts {
  return { byLastKey: new Map(), keyCount: 0 };
}

/** Gives the new name of each key, or throws if two keys become one. */
export function namesFor(
  keys: readonly string[],
  known: Layouts,
  nameOf: (key: string) => string,
  path: Keys,
): readonly string[] {
  const alike = known.byLastKey.get(keys[keys.length - 1]);
  if (alike) for (const layout of alike) if (isSame(layout.keys, keys)) return layout.names;
  const origins = new Map<string, string>();
  for (const key of keys) {
    const name = nameOf(key);
    const first = origins.get(name);
    if (first !== undefined) throw collision(first, key, name, path);
    origins.set(name, key);
  }
  const names = [...origins.keys()];
  if ((alike?.length ?? 0) < MAX_ALIKE) remember(known, { keys, names });
  return names;
}

function isSame(one: readonly string[], other: readonly string[]): boolean {
  if (one.length !== other.length) return false;
  for (let at = 0; at < one.length; at++) if (one[at] !== other[at]) return false;
  return true;
}

function remember(known: Layouts, layout: Layout): void {
  const { keys } = layout;
  if (keys.length > MAX_CACHED_KEYS / 16 || keys.some((key) => key.length > MAX_CACHED_LENGTH))
    return;
  if (known.keyCount + keys.length > MAX_CACHED_KEYS) {
    known.byLastKey.clear();
    known.keyCount = 0;
  }
  known.keyCount += keys.length;
  known.byLastKey.set(keys.at(-1), [...(known.byLastKey.get(keys.at(-1)) ?? []), layout]);
}
