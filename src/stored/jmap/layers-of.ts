import type { Field } from './read-fields.js';
import type { Mapping } from './read-jmap.js';

/** One rule: it converts a value by `mapping`, or each item of an array by `items`. */
export interface Entry {
  readonly from: readonly Field[];
  readonly to: readonly Field[];
  readonly mapping?: Mapping;
  readonly items?: Layer[];
}

/** Rules in which each target array has one source array. */
export type Layer = Entry[];

const last = (leg: readonly Field[] | undefined): Field => leg?.at(-1) as Field;

/**
 * Groups the mappings that lie under `depth` arrays into rules. A target array that draws on several source arrays has
 * a rule in several layers, whose results are joined by position.
 */
export function layersOf(mappings: readonly Mapping[], depth = 0): Layer[] {
  const byTarget = new Map<Field, Map<Field, Mapping[]>>();
  for (const mapping of mappings) {
    const bySource = byTarget.get(last(mapping.to[depth])) ?? new Map<Field, Mapping[]>();
    const group = bySource.get(last(mapping.from[depth])) ?? [];
    group.push(mapping);
    byTarget.set(last(mapping.to[depth]), bySource.set(last(mapping.from[depth]), group));
  }
  const layers: Layer[] = [[]];
  for (const bySource of byTarget.values()) {
    [...bySource.values()].forEach((group, index) => {
      const mapping = group[0] as Mapping;
      const work = mapping.to[depth + 1] ? { items: layersOf(group, depth + 1) } : { mapping };
      layers[index] ??= [];
      layers[index].push({ from: mapping.from[depth] ?? [], to: mapping.to[depth] ?? [], ...work });
    });
  }
  return layers;
}

export const namesOf = (leg: readonly Field[]): string[] => leg.map(({ name }) => name);
