import { HELPERS, type Helper } from './helpers.js';
import { block, quote } from './syntax.js';

/** The parts of a printed module. */
export interface Parts {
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
function namesIn(code: string): string[] {
  return code.replace(/'(?:[^'\\]|\\.)*'/g, '').match(/(?<![\w$])[\w$]+(?=[(<.),]| }\))/g) ?? [];
}

/** Joins the parts, with just the imports and helpers that they use. */
export function moduleText({ types, functions, inner, main }: Parts): string {
  const used = new Set(namesIn([...inner, main].join('\n')));
  // A Set is walked to its end even as it grows, so this reaches the helpers of helpers.
  for (const name of used) {
    if (Object.hasOwn(HELPERS, name))
      for (const more of namesIn(HELPERS[name as Helper])) used.add(more);
  }
  const imports = Object.entries(IMPORTS).flatMap(([entry, names]) => {
    const wanted = names.filter((name) => used.has(name));
    return wanted.length ? `import { ${wanted.join(', ')} } from '${entry}';` : [];
  });
  const helpers = Object.entries(HELPERS).flatMap(([name, text]) => (used.has(name) ? text : []));
  const signatures = [...functions].map(([text, signature]) => `${quote(text)}${signature};`);
  const body = signatures.length
    ? [
        `/** Each key is code that the stored mapping held as text. */\n${block('export type Functions = {', signatures, '};')}`,
        block(
          'export function createConvert(functions: Functions) {',
          [...inner, `return ${main};`],
          '}',
        ),
      ]
    : [...inner, `export const convert = ${main};`];
  return `${[imports.join('\n'), ...types, ...body, ...helpers].join('\n\n')}\n`;
}

/** The expression of a converter. Each rule starts with the name of its maker. */
export function converterText(
  from: string,
  to: string,
  rules: readonly string[],
  options = '',
): string {
  const makers = [...new Set(rules.map((rule) => rule.slice(0, rule.indexOf('('))))].join(', ');
  const open = `createConverter<${from}, ${to}>()((${makers && `{ ${makers} }`}) => [`;
  return block(
    open,
    rules.map((rule) => `${rule},`),
    `]${options && `, ${options}`})`,
  );
}
