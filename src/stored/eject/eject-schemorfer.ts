import type { Code } from '../functions-for.js';
import type { SchemorferOptions } from '../options.js';
import { readMap } from '../schemorfer/read-map.js';
import {
  conditionsOf,
  isMove,
  mappedKeys,
  type Operand,
  type Rule,
  type Test,
} from '../schemorfer/rule.js';
import { converterText, moduleText } from './module-text.js';
import { block, keyText, literal, objectType, pathText, quote } from './syntax.js';

type Tree = Map<string, Tree>;

/** Prints a Schemorfer map as a TypeScript module. The format declares no types, so every leaf is `unknown`. */
export function ejectSchemorfer(
  map: unknown,
  { keepNulls = true, mergeUnmapped }: SchemorferOptions,
): string {
  const rules = readMap(map);
  const lines = rules.map((rule) => ruleText(rule, keepNulls));
  if (mergeUnmapped) {
    lines.push(
      `post((from, _context, to) => copyUnmapped(from, to, ${literal([...mappedKeys(rules)])}, ${keepNulls}))`,
    );
  }
  const functions = new Map<string, string>();
  for (const { apply } of rules) if (apply) functions.set(apply.text, '(value: unknown): unknown');
  const applied = new Set(functions.keys());
  for (const { text } of rules.flatMap(conditionsOf)) {
    functions.set(text, `(value: unknown, source${applied.has(text) ? '?' : ''}: Source): unknown`);
  }
  const others = ['[key: string]: unknown;'];
  const source = [...members(treeOf(rules.flatMap(({ sources }) => sources)), true), ...others];
  const target = [
    ...members(treeOf(rules.map(({ to }) => to)), false),
    ...(mergeUnmapped ? others : []),
  ];
  const types = [
    `export type Source = ${objectType(source)};`,
    `export type Target = ${objectType(target)};`,
  ];
  return moduleText({
    types,
    functions,
    inner: [],
    main: converterText('Source', 'Target', lines),
  });
}

function treeOf(paths: readonly (readonly string[])[]): Tree {
  const root: Tree = new Map();
  for (const path of paths) {
    let level = root;
    for (const key of path) {
      if (!level.has(key)) level.set(key, new Map());
      level = level.get(key) as Tree;
    }
  }
  return root;
}

/** A parent in the source may be absent. One in the target is always built. */
function members(tree: Tree, read: boolean): string[] {
  return [...tree].map(([name, below]) => {
    if (!below.size) return `${keyText(name)}?: unknown;`;
    const type = objectType(members(below, read));
    return read ? `${keyText(name)}?: ${type} | null;` : `${keyText(name)}: ${type};`;
  });
}

function ruleText(rule: Rule, keepNulls: boolean): string {
  const { sources } = rule;
  const to = pathText(rule.to, '.');
  const names = sources.length === 1 ? ['input'] : sources.map((_, index) => `input${index + 1}`);
  const body = [
    ...statements(rule, names),
    keepNulls ? 'return value;' : 'return value ?? undefined;',
  ];
  if (conditionsOf(rule).length || !sources.length) {
    const reads = sources.map(
      (keys, index) => `const ${names[index]} = read(source, ${keys.map(quote).join(', ')});`,
    );
    return block(
      `field(${to}, (${reads.length ? 'source' : ''}): unknown => {`,
      [...reads, ...body],
      '})',
    );
  }
  const paths = sources.map((keys) => pathText(keys, '?.')).join(', ');
  if (isMove(rule) && rule.fallback === undefined && keepNulls) return `field(${to}, ${paths})`;
  const parameters = names.map((name) => `${name}: unknown`).join(', ');
  return block(
    `field(${to}, ${names[1] ? `[${paths}]` : paths}, (${parameters}): unknown => {`,
    body,
    '})',
  );
}

function statements(
  { from, fallback, choice, renames, apply }: Rule,
  names: readonly string[],
): string[] {
  const call = ({ text }: Code, values: string): string => `functions[${quote(text)}](${values})`;
  const assign = (given: Operand): string =>
    `value = ${'source' in given ? names[given.source] : literal(given.value)};`;
  const holds = (test: Test): string => {
    const name = names[test.source];
    if (test.kind === 'is') return `isOneOf(${name}, ${literal([...test.values])})`;
    return test.kind === 'typeof'
      ? `isType(${name}, ${quote(test.type)})`
      : call(test.code, `${name}, source`);
  };

  const lines: string[] = [];
  if (fallback !== undefined && from !== undefined) {
    lines.push(`if (value == null || value === '') ${assign({ value: fallback })}`);
  }
  if (choice) lines.push(`if (${choice.tests.map(holds).join(' && ')}) ${assign(choice.passed)}`);
  if (choice?.failed) lines.push(`else ${assign(choice.failed)}`);
  if (renames?.size) {
    const cases = [...renames].map(
      ([old, value]) => `case ${literal(old)}: ${assign({ value })} break;`,
    );
    lines.push(block('switch (value) {', cases, '}'));
  }
  if (apply) lines.push(`if (value != null) value = ${call(apply, 'value')};`);
  const start = from === undefined ? literal(fallback) : names[from];
  return [`${lines.length ? 'let' : 'const'} value: unknown = ${start};`, ...lines];
}
