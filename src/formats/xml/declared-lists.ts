import { optionError } from '../../core/issues.js';
import { listKeys, parsePath } from '../../core/path.js';

/** The lists that are declared at one place in a record, and the places below it. */
export interface ListScope {
  readonly lists: Set<string>;
  readonly below: Map<string, ListScope>;
}

export interface DeclaredLists {
  /** The names that are lists at any depth. */
  readonly anywhere: ReadonlySet<string>;
  readonly top: ListScope;
}

const createScope = (): ListScope => ({ lists: new Set(), below: new Map() });

export function declareLists(paths: readonly string[] = []): DeclaredLists {
  if (!Array.isArray(paths))
    throw optionError(
      (spell) => `${spell.option('lists')} must be an array of element names or paths`,
    );
  const anywhere = new Set<string>();
  const top = createScope();
  for (const path of paths) {
    const parents = listKeys(parsePath(path)).map(String);
    const name = parents.pop() as string;
    let scope = top;
    for (const parent of parents) {
      const next = scope.below.get(parent) ?? createScope();
      scope.below.set(parent, next);
      scope = next;
    }
    (scope === top ? anywhere : scope.lists).add(name);
  }
  return { anywhere, top };
}
