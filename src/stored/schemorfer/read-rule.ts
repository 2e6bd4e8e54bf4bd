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
  wrongKindAt,
} from '../expect.js';
import type { StoredCode } from '../function-lookup.js';
import { MAX_LEVELS, type PathCounter } from '../limits.js';
import {
  type IfBranch,
  type IfTest,
  type IfThenElse,
  type SchemorferRule,
  TYPEOF_NAMES,
} from './rule.js';

export const RULE_KEYWORDS: readonly string[] = [
  '$from',
  '$default',
  '$if',
  '$then',
  '$else',
  '$rename',
  '$apply',
];

/** Reads a source path, and gives its index among those of the rule. */
type AddSource = (text: unknown, at: Keys) => number;

export function readRule(
  node: Fields,
  to: readonly string[],
  countSteps: PathCounter,
): SchemorferRule {
  const at = ['$map', ...to];
  expectObject(node, at, RULE_KEYWORDS);
  const sources: string[][] = [];
  const indexes = new Map<unknown, number>();
  const addSource: AddSource = (text, place) => {
    const keys = expectText(text, place).split('::', MAX_LEVELS + 1);
    if (keys.length > MAX_LEVELS) {
      throw malformed(`a path cannot have more than ${MAX_LEVELS} steps`, place);
    }
    countSteps(keys.length, place);
    if (!indexes.has(text)) {
      indexes.set(text, sources.length);
      sources.push(keys.map((key) => expectName(key, place)));
    }
    return indexes.get(text) as number;
  };
  return {
    to,
    sources,
    from: node.$from === undefined ? undefined : addSource(node.$from, [...at, '$from']),
    fallback: node.$default,
    conditional: readIfThenElse(node, at, addSource),
    renames: node.$rename === undefined ? undefined : readRenames(node.$rename, [...at, '$rename']),
    apply: node.$apply === undefined ? undefined : readCode(node.$apply, [...at, '$apply']),
  };
}

function readIfThenElse(
  { $if, $then, $else }: Fields,
  at: Keys,
  addSource: AddSource,
): IfThenElse | undefined {
  if ($if === undefined) {
    if ($then === undefined && $else === undefined) return undefined;
    throw malformed('needs an $if beside it', [...at, $then === undefined ? '$else' : '$then']);
  }
  const tests = Array.isArray($if)
    ? $if.map((test, index) => readTest(test, [...at, '$if', index], addSource))
    : [readTest($if, [...at, '$if'], addSource)];
  if (!tests.length) throw malformed('expected at least one test', [...at, '$if']);
  const readBranch = (value: unknown, keyword: string): IfBranch | undefined => {
    if (value === undefined) return undefined;
    const place = [...at, keyword];
    const node = expectObject(value, place, ['$from', '$value']);
    const key = expectOneKey(node, place, ['$from', '$value']);
    return key === '$from'
      ? { source: addSource(node.$from, [...place, key]) }
      : { value: node.$value };
  };
  return {
    tests,
    ifTrue: readBranch($then, '$then') ?? { value: true },
    ifFalse: readBranch($else, '$else') ?? ($then === undefined ? { value: false } : undefined),
  };
}

function readTest(value: unknown, place: Keys, addSource: AddSource): IfTest {
  const node = expectObject(value, place, ['$from', '$prop', '$is', '$typeof', '$condition']);
  const sourceKey = expectOneKey(node, place, ['$from', '$prop']);
  const source = addSource(node[sourceKey], [...place, sourceKey]);
  const key = expectOneKey(node, place, ['$is', '$typeof', '$condition']);
  const at = [...place, key];
  if (key === '$typeof') {
    return { kind: 'typeof', source, type: expectChoice(node.$typeof, at, TYPEOF_NAMES) };
  }
  if (key === '$is') {
    const values = Array.isArray(node.$is)
      ? readConstants(node.$is, at)
      : [readConstant(node.$is, at)];
    return { kind: 'is', source, values: new Set(values) };
  }
  const { $const, $type = 'simple' } = expectObject(node.$condition, at, ['$const', '$type']);
  expectChoice($type, [...at, '$type'], ['simple', 'const', 'from']);
  return { kind: 'condition', source, code: readCode($const, [...at, '$const']) };
}

function readRenames(value: unknown, at: Keys): Map<Constant, unknown> {
  const node = expectObject(value, at, ['$source', '$target']);
  const sources = readConstants(node.$source, [...at, '$source']);
  const targets = expectList(node.$target, [...at, '$target']);
  if (sources.length !== targets.length) {
    throw malformed('$source and $target differ in length', at);
  }
  const renames = new Map<Constant, unknown>();
  for (const [index, source] of sources.entries()) {
    if (!renames.has(source)) renames.set(source, targets[index]);
  }
  return renames;
}

function expectOneKey(node: Fields, at: Keys, keys: readonly string[]): string {
  const [key, second] = keys.filter((name) => node[name] !== undefined);
  if (!key || second) throw malformed(`expected exactly one of ${keys.join(', ')}`, at);
  return key;
}

function readCode(value: unknown, at: Keys): StoredCode {
  return { text: expectText(value, at), at };
}

function readConstants(list: unknown, at: Keys): Constant[] {
  return expectList(list, at).map((item, index) => readConstant(item, [...at, index]));
}

/** Values are compared strictly, so an object here would never match. */
function readConstant(value: unknown, at: Keys): Constant {
  if (isObject(value)) throw wrongKindAt('text, a number, a boolean or null', value, at);
  return value as Constant;
}
