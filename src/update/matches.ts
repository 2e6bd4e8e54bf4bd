// The option `match`: which lists pair their items with the stored ones, and by which key.

import { type Keys, wrongKind } from '../core/issues.js';
import { listKeys, parsePath } from '../core/path.js';
import { isPlainObject } from '../util/objects.js';

/** The option as a tree of wire keys. It passes through lists and dictionaries with no key. */
export interface Matches {
  /** There if the place is a list whose items are paired by this key. */
  itemKey?: string;
  readonly below: Map<string, Matches>;
}

export function readMatches(option: unknown = {}): Matches {
  if (!isPlainObject(option)) throw wrongKind('an object as match', option, 'INVALID_FIELD');
  const root: Matches = { below: new Map() };
  for (const [path, itemKey] of Object.entries(option)) {
    if (typeof itemKey !== 'string') {
      throw wrongKind(`a key as the match of ${path}`, itemKey, 'INVALID_FIELD');
    }
    listKeys(parsePath(path)).reduce(enter, root).itemKey = itemKey;
  }
  return root;
}

function enter(matches: Matches, key: string | number): Matches {
  const inner = matches.below.get(`${key}`) ?? { below: new Map() };
  matches.below.set(`${key}`, inner);
  return inner;
}

export function findMatches(matches: Matches | undefined, keys: Keys): Matches | undefined {
  return keys.reduce((outer, key) => outer?.below.get(`${key}`), matches);
}
