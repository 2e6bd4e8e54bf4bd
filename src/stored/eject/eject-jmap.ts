import { quote } from '../../util/quote.js';
import { fieldNames, groupIntoLayers, type Layer, type LayerRule } from '../jmap/layers.js';
import type { JmapField } from '../jmap/read-fields.js';
import { type FieldMapping, readJmap } from '../jmap/read-jmap.js';
import { jmapTypes } from './jmap-types.js';
import { printConverter, printModule } from './print-module.js';
import { printPath, printValue } from './syntax.js';

/** Prints a `.jmap` file as a TypeScript module. */
export function ejectJmap(config: unknown): string {
  const jmap = readJmap(config);
  const layers = groupIntoLayers(jmap.mappings);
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

  const printRule = ({ from, to, mapping, items: below = [] }: LayerRule): string => {
    const itemType = (path: readonly JmapField[]): string =>
      items.get(path.at(-1) as JmapField) as string;
    const step = mapping
      ? printStep(mapping)
      : `optional(nullable(each(${declare(below, itemType(from), itemType(to))})))`;
    const paths = [to, from].map((path) => printPath(fieldNames(path), '?.')).join(', ');
    return step ? `field(${paths}, ${step})` : `field(${paths})`;
  };

  function converter([first = [], ...others]: readonly Layer[], from: string, to: string): string {
    const rules = [
      ...first.map(printRule),
      ...others.map((layer) => `obj(${declare([layer], from, to)})`),
    ];
    return printConverter(
      from,
      to,
      rules,
      others.length ? '{ mergeStrategy: joinByPosition }' : '',
    );
  }

  return printModule({
    main: converter(layers, source, target),
    types: declarations,
    functions,
    inner,
  });
}

function hasJoins([first = [], second]: readonly Layer[]): boolean {
  return !!second || first.some(({ items }) => items && hasJoins(items));
}

function printStep({ transformation, code, fallback }: FieldMapping): string {
  // A helper named `toString` would hide the global one.
  const helper = transformation === 'toString' ? 'toText' : (transformation ?? '');
  const step = code ? `functions[${quote(code.text)}]` : helper;
  if (fallback !== undefined) {
    const converted = step ? `attempt(${step}, value)` : 'value';
    return `(value) => ${converted} ?? ${printValue(fallback)}`;
  }
  return code ? `(value) => (value == null ? value : ${step}(value))` : step;
}
