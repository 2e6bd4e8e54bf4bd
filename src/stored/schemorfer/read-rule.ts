import type { Keys } from '../../core/issues.js';
import type { Constant } from '../../util/constants.js';
import { type Fields, isObject } from '../../util/objects.js';
import {
  expectChoice,
  expectList,
  expectName,
  expectObject,
  expectText,
  malformed,
  unexpected,
} from '../expect.js';
import type { Code } from '../functions-for.js';
import { MAX_LEVELS } from '../limits.js';
import { type Choice, type Operand, type Rule, type Test, TYPES } from './rule.js';

export const KEYWORDS: readonly string[] = [
  '$from',
  '$default',
  '$if',
  '$then',
  '$else',
  '$rename',
  '$apply',
];

/** Reads a source path, and gives its index among those of the rule. */
type SourceOf = (text: unknown, at: Keys) => number;

export function readRule(
  node: Fields,
  to: readonly string[],
  count: (steps: number, at: Keys) => void,
): Rule {
  const at = ['$map', ...to];
  expectObject(node, at, KEYWORDS);
  const sources: string[][] = [];
  const indexes = new Map<unknown, number>();
  const sourceOf: SourceOf = (text, place) => {
    const keys = expectText(text, place).split('::', MAX_LEVELS + 1);
    if (keys.length > MAX_LEVELS)
      throw malformed(`a path cannot have more than ${MAX_LEVELS} steps`, place);
    count(keys.length, place);
    if (!indexes.has(text))
      indexes.set(text, sources.push(keys.map((key) => expectName(key, place))) - 1);
    return indexes.get(text) as number;
  };
  return {
    to,
    sources,
    from: node.$from === undefined ? undefined : sourceOf(node.$from, [...at, '$from']),
    fallback: node.$default,
    choice: readChoice(node, at, sourceOf),
    renames: node.$rename === undefined ? undefined : readRenames(node.$rename, [...at, '$rename']),
    apply: node.$apply === undefined ? undefined : readCode(node.$apply, [...at, '$apply']),
  };
}

function readChoice(
  { $if, $then, $else }: Fields,
  at: Keys,
  sourceOf: SourceOf,
): Choice | undefined {
  if ($if === undefined) {
    if ($then === undefined && $else === undefined) return undefined;
    throw malformed('needs an $if beside it', [...at, $then === undefined ? '$else' : '$then']);
  }
  const tests = Array.isArray($if)
    ? $if.map((test, index) => readTest(test, [...at, '$if', index], sourceOf))
    : [readTest($if, [...at, '$if'], sourceOf)];
  if (!tests.length) throw malformed('expected at least one test', [...at, '$if']);
  const operand = (value: unknown, keyword: string): Operand | undefined => {
    if (value === undefined) return undefined;
    const place = [...at, keyword];
    const node = expectObject(value, place, ['$from', '$value']);
    const key = onlyOne(node, place, ['$from', '$value']);
    return key === '$from'
      ? { source: sourceOf(node.$from, [...place, key]) }
      : { value: node.$value };
  };
  return {
    tests,
    passed: operand($then, '$then') ?? { value: true },
    failed: operand($else, '$else') ?? ($then === undefined ? { value: false } : undefined),
  };
}

function readTest(value: unknown, place: Keys, sourceOf: SourceOf): Test {
  const node = expectObject(value, place, ['$from', '$prop', '$is', '$typeof', '$condition']);
  const sourceKey = onlyOne(node, place, ['$from', '$prop']);
  const source = sourceOf(node[sourceKey], [...place, sourceKey]);
  const key = onlyOne(node, place, ['$is', '$typeof', '$condition']);
  const at = [...place, key];
  if (key === '$typeof')
    return { kind: 'typeof', source, type: expectChoice(node.$typeof, at, TYPES) };
  if (key === '$is') {
    const values = Array.isArray(node.$is)
      ? readConstants(node.$is, at)
      : [readConstant(node.$is, at)];
    return { kind: 'is', source, values: new Set(values) };
  }
  const { $const, $type = 'simple' } = expectObject(node.$condition, at, ['$const', '$type']);
  expectChoice($type, [...at, '$type'], ['simple', 'from']);
  return { kind: 'condition', source, code: readCode($const, [...at, '$const']) };
}

function readRenames(value: unknown, at: Keys): Map<Constant, unknown> {
  const node = expectObject(value, at, ['$source', '$target']);
  const sources = readConstants(node.$source, [...at, '$source']);
  const targets = expectList(node.$target, [...at, '$target']);
  if (sources.length !== targets.length)
    throw malformed('$source and $target differ in length', at);
  const renames = new Map<Constant, unknown>();
  for (const [index, source] of sources.entries())
    if (!renames.has(source)) renames.set(source, targets[index]);
  return renames;
}

function onlyOne(node: Fields, at: Keys, keys: readonly string[]): string {
  const [key, second] = keys.filter((name) => node[name] !== undefined);
  if (!key || second) throw malformed(`expected exactly one of ${keys.join(', ')}`, at);
  return key;
}

function readCode(value: unknown, at: Keys): Code {
  return { text: expectText(value, at), at };
}

function readConstants(list: unknown, at: Keys): Constant[] {
  return expectList(list, at).map((item, index) => readConstant(item, [...at, index]));
}

/** Values are compared strictly, so an object here would never match. */
function readConstant(value: unknown, at: Keys): Constant {
  if (isObject(value)) throw unexpected('text, a number, a boolean or null', value, at);
  return value as Constant;
}
