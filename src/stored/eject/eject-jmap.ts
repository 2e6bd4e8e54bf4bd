import { type Entry, type Layer, layersOf, namesOf } from '../jmap/layers-of.js';
import type { Field } from '../jmap/read-fields.js';
import { type Mapping, readJmap } from '../jmap/read-jmap.js';
import { jmapTypes } from './jmap-types.js';
import { converterText, moduleText } from './module-text.js';
import { literal, pathText, quote } from './syntax.js';

/** Prints a `.jmap` file as a TypeScript module. */
export function ejectJmap(config: unknown): string {
  const jmap = readJmap(config);
  const layers = layersOf(jmap.mappings);
  const { declarations, source, target, items, functions } = jmapTypes(jmap, hasJoins(layers));
  const inner: string[] = [];
  const counts = new Map<string, number>();

  const declare = (part: readonly Layer[], from: string, to: string): string => {
    const text = converter(part, from, to);
    const count = (counts.get(to) ?? 0) + 1;
    counts.set(to, count);
    // A helper is named for what it gives, as in `toNumber`, so a converter takes another prefix.
    const name = `convert${to}${count > 1 ? `_${count}` : ''}`;
    inner.push(`const ${name} = ${text};`);
    return name;
  };

  const rule = ({ from, to, mapping, items: below = [] }: Entry): string => {
    const itemType = (leg: readonly Field[]): string => items.get(leg.at(-1) as Field) as string;
    const step = mapping
      ? stepText(mapping)
      : `optional(nullable(each(${declare(below, itemType(from), itemType(to))})))`;
    return `field(${pathText(namesOf(to), '?.')}, ${pathText(namesOf(from), '?.')}${step && `, ${step}`})`;
  };

  function converter([first = [], ...others]: readonly Layer[], from: string, to: string): string {
    const rules = [
      ...first.map(rule),
      ...others.map((layer) => `obj(${declare([layer], from, to)})`),
    ];
    return converterText(from, to, rules, others.length ? '{ mergeStrategy: joinByPosition }' : '');
  }

  return moduleText({
    main: converter(layers, source, target),
    types: declarations,
    functions,
    inner,
  });
}

function hasJoins([first = [], second]: readonly Layer[]): boolean {
  return !!second || first.some(({ items }) => items && hasJoins(items));
}

function stepText({ conversion, code, fallback }: Mapping): string {
  const step = code
    ? `functions[${quote(code.text)}]`
    : conversion === 'toString'
      ? 'toText'
      : (conversion ?? '');
  if (fallback !== undefined)
    return `(value) => ${step ? `attempt(${step}, value)` : 'value'} ?? ${literal(fallback)}`;
  return code ? `(value) => (value == null ? value : ${step}(value))` : step;
}
