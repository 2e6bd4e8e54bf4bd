import { quote } from '../../util/quote.js';
import { HELPERS, type Helper } from './helpers.js';
import { printBlock } from './syntax.js';

/** The parts of a printed module. */
export interface ModuleParts {
  readonly types: readonly string[];
  /** The signature of the function for each piece of code. */
  readonly functions: ReadonlyMap<string, string>;
  /** The declarations of the converters that the main one uses. */
  readonly inner: readonly string[];
  /** The expression of the main converter. */
  readonly main: string;
}

const IMPORTS = {
  mapwright: ['ConverterError', 'createConverter', 'each', 'nullable', 'optional'],
  'mapwright/codecs': ['booleanText', 'isoDate', 'isoDateTime', 'numberText'],
};

/** The names that code calls or passes on, outside its string literals. */
function findUsedNames(code: string): string[] {
  const withoutStrings = code.replace(/'(?:[^'\\]|\\.)*'/g, '');
  return withoutStrings.match(/(?<![\w$])[\w$]+(?=[(<.),]| }\))/g) ?? [];
}

/** Joins the parts, with just the imports and helpers that they use. */
export function printModule(parts: ModuleParts): string {
  const { types, inner, main } = parts;
  const used = new Set(findUsedNames([...inner, main].join('\n')));
  // A Set is walked to its end even as it grows, so this reaches the helpers of helpers.
  for (const name of used) {
    if (!Object.hasOwn(HELPERS, name)) continue;
    for (const more of findUsedNames(HELPERS[name as Helper])) used.add(more);
  }
  const imports = Object.entries(IMPORTS).flatMap(([entry, names]) => {
    const wanted = names.filter((name) => used.has(name));
    return wanted.length ? `import { ${wanted.join(', ')} } from '${entry}';` : [];
  });
  const helpers = Object.entries(HELPERS).flatMap(([name, text]) => (used.has(name) ? text : []));
  const sections = [imports.join('\n'), ...types, ...printExports(parts), ...helpers];
  return `${sections.join('\n\n')}\n`;
}

/** A mapping that holds code exports a factory, which takes the functions. */
function printExports({ functions, inner, main }: ModuleParts): string[] {
  if (!functions.size) return [...inner, `export const convert = ${main};`];
  const signatures = [...functions].map(([text, signature]) => `${quote(text)}${signature};`);
  const comment = '/** Each key is code that the stored mapping held as text. */';
  const table = printBlock('export type Functions = {', signatures, '};');
  const body = [...inner, `return ${main};`];
  const factory = printBlock('export function createConvert(functions: Functions) {', body, '}');
  return [`${comment}\n${table}`, factory];
}

/** The expression of a converter. Each rule starts with the name of its builder. */
export function printConverter(
  from: string,
  to: string,
  rules: readonly string[],
  options = '',
): string {
  const builders = new Set(rules.map((rule) => rule.slice(0, rule.indexOf('('))));
  const parameter = builders.size ? `{ ${[...builders].join(', ')} }` : '';
  const open = `createConverter<${from}, ${to}>()((${parameter}) => [`;
  const lines = rules.map((rule) => `${rule},`);
  return printBlock(open, lines, options ? `], ${options})` : '])');
}
