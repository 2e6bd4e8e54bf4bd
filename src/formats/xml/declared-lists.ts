import { optionError } from '../../core/issues.js';
import { listKeys, parsePath } from '../../core/path.js';

/** The lists that are declared at one place in a record, and the places below it. */
export interface Place {
  readonly lists: Set<string>;
  readonly below: Map<string, Place>;
}

export interface DeclaredLists {
  /** The names that are lists at any depth. */
  readonly anywhere: ReadonlySet<string>;
  readonly top: Place;
}

const newPlace = (): Place => ({ lists: new Set(), below: new Map() });

export function declaredLists(paths: readonly string[] = []): DeclaredLists {
  if (!Array.isArray(paths))
    throw optionError(
      (spell) => `${spell.option('lists')} must be an array of element names or paths`,
    );
  const anywhere = new Set<string>();
  const top = newPlace();
  for (const path of paths) {
    const parents = listKeys(parsePath(path)).map(String);
    const name = parents.pop() as string;
    let place = top;
    for (const parent of parents) {
      const next = place.below.get(parent) ?? newPlace();
      place.below.set(parent, next);
      place = next;
    }
    (place === top ? anywhere : place.lists).add(name);
  }
  return { anywhere, top };
}
