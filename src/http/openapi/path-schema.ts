import type { DataPath, Hop } from '../../inspect/data-path.js';
import { getOwn, setOwn } from '../../util/objects.js';
import type { Json } from './document.js';

/**
 * A schema that names the places and refuses nothing: a plan holds no types, and copies a missing
 * field as missing. `known` gives the places whose schema is known after all.
 */
export function pathSchema(
  places: readonly DataPath[],
  known: readonly (readonly [DataPath, Json])[] = [],
): Json {
  const root: Json = {};
  const at = (place: DataPath): Json => place.slice(1).reduce(child, root);
  for (const place of places) at(place);
  const nodes = known.map(([place, schema]) => [at(place), schema] as const);
  for (const [node, schema] of nodes) {
    if (Object.keys(node).length) {
      node.allOf = [...((node.allOf as Json[] | undefined) ?? []), schema];
    } else Object.assign(node, schema);
  }
  return root;
}

function child(parent: Json, { kind, key }: Hop): Json {
  if (kind === 'record') return part(parent, 'additionalProperties');
  // An index is no proof of an array, but `items` says nothing of any other value.
  if (kind === 'each' || typeof key === 'number') return part(parent, 'items');
  return part(part(parent, 'properties'), `${key}`);
}

function part(parent: Json, key: string): Json {
  if (!getOwn(parent, key)) setOwn(parent, key, {});
  return parent[key] as Json;
}
