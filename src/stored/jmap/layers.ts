import type { JmapField } from './read-fields.js';
import type { FieldMapping } from './read-jmap.js';

/** One rule: it converts a value by `mapping`, or each item of an array by `items`. */
export interface LayerRule {
  readonly from: readonly JmapField[];
  readonly to: readonly JmapField[];
  readonly mapping?: FieldMapping;
  readonly items?: Layer[];
}

/** Rules in which each target array has one source array. */
export type Layer = LayerRule[];

/**
 * Groups the mappings that lie under `depth` arrays into rules. A target array that draws on
 * several source arrays has a rule in several layers, whose results are joined by position.
 */
export function groupIntoLayers(mappings: readonly FieldMapping[], depth = 0): Layer[] {
  const byTarget = new Map<JmapField, Map<JmapField, FieldMapping[]>>();
  for (const mapping of mappings) {
    const target = mapping.to[depth]?.at(-1) as JmapField;
    const source = mapping.from[depth]?.at(-1) as JmapField;
    const bySource = byTarget.get(target) ?? new Map<JmapField, FieldMapping[]>();
    const group = bySource.get(source) ?? [];
    group.push(mapping);
    bySource.set(source, group);
    byTarget.set(target, bySource);
  }
  const layers: Layer[] = [[]];
  for (const bySource of byTarget.values()) {
    [...bySource.values()].forEach((group, index) => {
      const mapping = group[0] as FieldMapping;
      const from = mapping.from[depth] ?? [];
      const to = mapping.to[depth] ?? [];
      const isArray = depth + 1 < mapping.to.length;
      layers[index] ??= [];
      if (isArray) layers[index].push({ from, to, items: groupIntoLayers(group, depth + 1) });
      else layers[index].push({ from, to, mapping });
    });
  }
  return layers;
}

export const fieldNames = (path: readonly JmapField[]): string[] => path.map(({ name }) => name);
