import { isObject } from '../../util/objects.js';
import type { Field } from '../jmap/read-fields.js';
import type { Jmap, Mapping } from '../jmap/read-jmap.js';
import { keyText, objectType } from './syntax.js';

export interface JmapTypes {
  readonly declarations: readonly string[];
  readonly source: string;
  readonly target: string;
  /** The name of the type of an item, for each array whose items are described. */
  readonly items: ReadonlyMap<Field, string>;
  readonly functions: ReadonlyMap<string, string>;
}

/** The names that a printed module uses for other things. */
const TAKEN =
  'Array Boolean ConverterError Date Functions In Number Object Out Part Record Reflect String';

const leafOf = (legs: Mapping['to']): Field => legs.at(-1)?.at(-1) as Field;
const union = (types: Iterable<string>): string => [...new Set(types)].join(' | ');

/**
 * Makes types of the field trees. A mapped field has the type that its rule gives, which may not be the declared one.
 * If arrays are `joined`, an item may lack even a field that has a default.
 */
export function jmapTypes({ source, target, mappings }: Jmap, joined: boolean): JmapTypes {
  const counts = new Map(TAKEN.split(' ').map((name) => [name, 1]));
  const declarations: string[] = [];
  const items = new Map<Field, string>();
  const byTarget = new Map(mappings.map((mapping) => [leafOf(mapping.to), mapping]));

  const declare = (words: string, otherwise: string, fields: readonly Field[]): string => {
    const stem = (words.slice(0, 60).match(/[A-Za-z]+/g) ?? [otherwise])
      .map((word) => word.charAt(0).toUpperCase() + word.slice(1))
      .join('');
    const count = (counts.get(stem) ?? 0) + 1;
    counts.set(stem, count);
    const name = count > 1 ? stem + count : stem;
    declarations.push(`export type ${name} = ${objectType(fields.map(member))};`);
    return name;
  };

  const objects = new Map<Field, string>();
  const declared = (field: Field): string => {
    const { name, type, children } = field;
    if (type !== 'Array' && type !== 'Object') return type.toLowerCase();
    if (!children.length) return type === 'Array' ? 'unknown[]' : 'Record<string, unknown>';
    const names = type === 'Array' ? items : objects;
    if (!names.has(field))
      names.set(field, declare(type === 'Array' ? `${name} item` : name, 'Fields', children));
    return `${names.get(field)}${type === 'Array' ? '[]' : ''}`;
  };

  const takes = new Map<string, Set<string>>();
  const gives = new Map<string, Set<string>>();
  const result = ({ from, conversion, code }: Mapping): string[] => {
    if (code) return [...(gives.get(code.text) ?? [])];
    if (!conversion) return [declared(leafOf(from))];
    return [
      conversion === 'toNumber' ? 'number' : conversion === 'toBoolean' ? 'boolean' : 'string',
    ];
  };

  function member(field: Field): string {
    const key = keyText(field.name);
    const mapping = byTarget.get(field);
    if (mapping?.fallback === undefined)
      return `${key}?: ${union(mapping ? result(mapping) : [declared(field)])} | null;`;
    const { fallback } = mapping;
    const types = isObject(fallback)
      ? ['unknown']
      : [...result(mapping), fallback === null ? 'null' : typeof fallback];
    return `${key}${joined ? '?' : ''}: ${union(types)};`;
  }

  const sourceName = declare(source.name, 'Source', source.fields);
  for (const { from, to, code } of mappings) {
    if (!code) continue;
    takes.set(code.text, (takes.get(code.text) ?? new Set<string>()).add(declared(leafOf(from))));
    gives.set(code.text, (gives.get(code.text) ?? new Set<string>()).add(declared(leafOf(to))));
  }
  const targetName = declare(target.name, 'Target', target.fields);
  const functions = new Map(
    [...takes].map(([text, types]) => [
      text,
      `(value: ${union(types)}): ${union(gives.get(text) ?? [])} | null | undefined`,
    ]),
  );
  return { declarations, source: sourceName, target: targetName, items, functions };
}
