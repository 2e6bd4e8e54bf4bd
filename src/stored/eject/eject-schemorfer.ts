import { quote } from '../../util/quote.js';
import type { StoredCode } from '../function-lookup.js';
import type { SchemorferOptions } from '../options.js';
import { readMap } from '../schemorfer/read-map.js';
import {
  type IfBranch,
  type IfTest,
  isPlainCopy,
  listConditions,
  mappedKeys,
  type SchemorferRule,
} from '../schemorfer/rule.js';
import { printConverter, printModule } from './print-module.js';
import { printBlock, printKey, printObjectType, printPath, printValue } from './syntax.js';

type KeyTree = Map<string, KeyTree>;

const OTHER_KEYS = '[key: string]: unknown;';

/**
 * Prints a Schemorfer map as a TypeScript module. The format declares no types, so every leaf is
 * `unknown`.
 */
export function ejectSchemorfer(
  map: unknown,
  { keepNulls = true, mergeUnmapped }: SchemorferOptions,
): string {
  const rules = readMap(map);
  const lines = rules.map((rule) => printRule(rule, keepNulls));
  if (mergeUnmapped) {
    const mapped = printValue([...mappedKeys(rules)]);
    lines.push(`post((from, _context, to) => copyUnmapped(from, to, ${mapped}, ${keepNulls}))`);
  }
  const sourceTree = buildKeyTree(rules.flatMap(({ sources }) => sources));
  const targetTree = buildKeyTree(rules.map(({ to }) => to));
  const source = [...printMembers(sourceTree, 'source'), OTHER_KEYS];
  const target = printMembers(targetTree, 'target');
  if (mergeUnmapped) target.push(OTHER_KEYS);
  const types = [
    `export type Source = ${printObjectType(source)};`,
    `export type Target = ${printObjectType(target)};`,
  ];
  return printModule({
    types,
    functions: printSignatures(rules),
    inner: [],
    main: printConverter('Source', 'Target', lines),
  });
}

/** The signature of the function for each piece of code. One text may serve as both kinds. */
function printSignatures(rules: readonly SchemorferRule[]): Map<string, string> {
  const signatures = new Map<string, string>();
  for (const { apply } of rules) {
    if (apply) signatures.set(apply.text, '(value: unknown): unknown');
  }
  const applied = new Set(signatures.keys());
  for (const { text } of rules.flatMap(listConditions)) {
    const source = applied.has(text) ? 'source?' : 'source';
    signatures.set(text, `(value: unknown, ${source}: Source): unknown`);
  }
  return signatures;
}

function buildKeyTree(paths: readonly (readonly string[])[]): KeyTree {
  const root: KeyTree = new Map();
  for (const path of paths) {
    let level = root;
    for (const key of path) {
      if (!level.has(key)) level.set(key, new Map());
      level = level.get(key) as KeyTree;
    }
  }
  return root;
}

/** A parent in the source may be absent. One in the target is always built. */
function printMembers(tree: KeyTree, side: 'source' | 'target'): string[] {
  return [...tree].map(([name, below]) => {
    if (!below.size) return `${printKey(name)}?: unknown;`;
    const type = printObjectType(printMembers(below, side));
    return side === 'source'
      ? `${printKey(name)}?: ${type} | null;`
      : `${printKey(name)}: ${type};`;
  });
}

function printRule(rule: SchemorferRule, keepNulls: boolean): string {
  const { sources } = rule;
  const to = printPath(rule.to, '.');
  const names = sources.length === 1 ? ['input'] : sources.map((_, index) => `input${index + 1}`);
  const body = [
    ...printStatements(rule, names),
    keepNulls ? 'return value;' : 'return value ?? undefined;',
  ];
  if (listConditions(rule).length || !sources.length) {
    const reads = sources.map(
      (keys, index) =>
        `const ${names[index]} = read(source, ${keys.map((key) => quote(key)).join(', ')});`,
    );
    const parameter = reads.length ? 'source' : '';
    return printBlock(`field(${to}, (${parameter}): unknown => {`, [...reads, ...body], '})');
  }
  const paths = sources.map((keys) => printPath(keys, '?.')).join(', ');
  if (isPlainCopy(rule) && rule.fallback === undefined && keepNulls) {
    return `field(${to}, ${paths})`;
  }
  const parameters = names.map((name) => `${name}: unknown`).join(', ');
  const from = sources.length > 1 ? `[${paths}]` : paths;
  return printBlock(`field(${to}, ${from}, (${parameters}): unknown => {`, body, '})');
}

function printStatements(
  { from, fallback, conditional, renames, apply }: SchemorferRule,
  names: readonly string[],
): string[] {
  const call = ({ text }: StoredCode, values: string): string =>
    `functions[${quote(text)}](${values})`;
  const assign = (given: IfBranch): string =>
    `value = ${'source' in given ? names[given.source] : printValue(given.value)};`;
  const printTest = (test: IfTest): string => {
    const name = names[test.source];
    const tested =
      fallback === undefined ? name : `${name} === undefined ? ${printValue(fallback)} : ${name}`;
    if (test.kind === 'is') return `isOneOf(${tested}, ${printValue([...test.values])})`;
    if (test.kind === 'typeof') return `isType(${tested}, ${quote(test.type)})`;
    return call(test.code, `${tested}, source`);
  };

  const lines: string[] = [];
  if (fallback !== undefined && from !== undefined) {
    lines.push(`if (value == null || value === '') ${assign({ value: fallback })}`);
  }
  if (conditional) {
    const { tests, ifTrue, ifFalse } = conditional;
    lines.push(`if (${tests.map(printTest).join(' && ')}) ${assign(ifTrue)}`);
    if (ifFalse) lines.push(`else ${assign(ifFalse)}`);
  }
  if (renames?.size) {
    const cases = [...renames].map(
      ([old, value]) => `case ${printValue(old)}: ${assign({ value })} break;`,
    );
    lines.push(printBlock('switch (value) {', cases, '}'));
  }
  if (apply) lines.push(`if (value != null) value = ${call(apply, 'value')};`);
  const start = from === undefined ? printValue(fallback) : names[from];
  return [`${lines.length ? 'let' : 'const'} value: unknown = ${start};`, ...lines];
}
