import { isObject } from '../../util/objects.js';
import type { JmapField } from '../jmap/read-fields.js';
import type { FieldMapping, Jmap } from '../jmap/read-jmap.js';
import { printKey, printObjectType } from './syntax.js';

export interface JmapTypes {
  readonly declarations: readonly string[];
  readonly source: string;
  readonly target: string;
  /** The name of the type of an item, for each array whose items are described. */
  readonly items: ReadonlyMap<JmapField, string>;
  readonly functions: ReadonlyMap<string, string>;
}

/** The names that a printed module uses for other things. */
const RESERVED_NAMES =
  'Array Boolean ConverterError Date Functions In Number Object Out Part Record Reflect String';

const leafField = (path: FieldMapping['to']): JmapField => path.at(-1)?.at(-1) as JmapField;
const union = (types: Iterable<string>): string => [...new Set(types)].join(' | ');

/**
 * Makes types of the field trees. A mapped field has the type that its rule gives, which may not be
 * the declared one. If arrays are `joined`, an item may lack even a field that has a default.
 */
export function jmapTypes({ source, target, mappings }: Jmap, joined: boolean): JmapTypes {
  const counts = new Map(RESERVED_NAMES.split(' ').map((name) => [name, 1]));
  const declarations: string[] = [];
  const items = new Map<JmapField, string>();
  const byTarget = new Map(mappings.map((mapping) => [leafField(mapping.to), mapping]));

  const declare = (words: string, otherwise: string, fields: readonly JmapField[]): string => {
    const asciiWords = words.slice(0, 60).match(/[A-Za-z]+/g) ?? [otherwise];
    const stem = asciiWords.map((word) => word.charAt(0).toUpperCase() + word.slice(1)).join('');
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    const name = count > 1 ? stem + count : stem;
    declarations.push(`export type ${name} = ${printObjectType(fields.map(printMember))};`);
    return name;
  };

  const objects = new Map<JmapField, string>();
  const declaredType = (field: JmapField): string => {
    const { name, type, children } = field;
    if (type !== 'Array' && type !== 'Object') return type.toLowerCase();
    if (!children.length) return type === 'Array' ? 'unknown[]' : 'Record<string, unknown>';
    if (type === 'Array') {
      if (!items.has(field)) items.set(field, declare(`${name} item`, 'Fields', children));
      return `${items.get(field)}[]`;
    }
    if (!objects.has(field)) objects.set(field, declare(name, 'Fields', children));
    return objects.get(field) as string;
  };

  const parameterTypes = new Map<string, Set<string>>();
  const returnTypes = new Map<string, Set<string>>();
  const resultTypes = ({ from, transformation, code }: FieldMapping): string[] => {
    if (code) return [...(returnTypes.get(code.text) ?? [])];
    if (!transformation) return [declaredType(leafField(from))];
    if (transformation === 'toNumber') return ['number'];
    return [transformation === 'toBoolean' ? 'boolean' : 'string'];
  };

  function printMember(field: JmapField): string {
    const key = printKey(field.name);
    const mapping = byTarget.get(field);
    if (mapping?.fallback === undefined) {
      const types = mapping ? resultTypes(mapping) : [declaredType(field)];
      return `${key}?: ${union(types)} | null;`;
    }
    const { fallback } = mapping;
    const fallbackType = fallback === null ? 'null' : typeof fallback;
    const types = isObject(fallback) ? ['unknown'] : [...resultTypes(mapping), fallbackType];
    return `${key}${joined ? '?' : ''}: ${union(types)};`;
  }

  const sourceName = declare(source.name, 'Source', source.fields);
  for (const { from, to, code } of mappings) {
    if (!code) continue;
    addType(parameterTypes, code.text, declaredType(leafField(from)));
    addType(returnTypes, code.text, declaredType(leafField(to)));
  }
  const targetName = declare(target.name, 'Target', target.fields);
  const functions = new Map(
    [...parameterTypes].map(([text, types]) => [
      text,
      `(value: ${union(types)}): ${union(returnTypes.get(text) ?? [])} | null | undefined`,
    ]),
  );
  return { declarations, source: sourceName, target: targetName, items, functions };
}

function addType(types: Map<string, Set<string>>, code: string, type: string): void {
  types.set(code, (types.get(code) ?? new Set<string>()).add(type));
}
