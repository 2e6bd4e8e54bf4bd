// A row that lacks a selected key comes from a wrong query, and must not pass for one with no value.

import type { Inliner } from '../core/inline.js';
import { createError, type Keys } from '../core/issues.js';
import { listKeys } from '../core/path.js';
import type { Callback, FieldRule, PlanRule } from '../core/plan.js';
import { isAsync, type OwnStep, withShape } from '../core/shape.js';
import { writeLiteral } from '../engine/codegen/syntax.js';
import { withSafe } from '../engine/safe.js';
import {
  type Fields,
  isLiteral,
  isObject,
  isPlainObject,
  readField,
  readKeys,
} from '../util/objects.js';
import { joinTrees, type KeyTree, toSelectable, treeAt } from './key-tree.js';

/** The rule that refuses a row without the keys that some fields read. */
export function requireSources(fields: readonly FieldRule[]): PlanRule[] {
  const paths = fields.flatMap(({ from }) => from.map((path) => toSelectable(listKeys(path))));
  if (paths.length === 0) return [];
  const sources = joinTrees(paths.map((keys) => treeAt(keys)));
  const lacksKey: Callback = (row) =>
    paths.some((keys) => readKeys(row, keys) === undefined) &&
    findMissing(row, sources) !== undefined;
  const refuse: PlanRule = { kind: 'pre', fn: (row) => assertSelected(row, sources) };
  const inline = createInlineTest(paths, lacksKey);
  return [{ kind: 'when', fn: lacksKey, inline, rules: [refuse], otherwise: [] }];
}

/** Writes two quick ways to tell that a row has its keys. Any other row is left to `lacksKey`. */
function createInlineTest(paths: readonly Keys[], lacksKey: Callback): Inliner | undefined {
  if (paths.flat().some((key) => key in Object.prototype)) return undefined;
  return ({ input, bind }) => {
    const hasValue = (keys: Keys): string =>
      `${input}${keys.map((key) => `?.[${writeLiteral(key)}]`).join('')} !== undefined`;
    // V8 settles `in` from the object's shape, and reads no value.
    const isInLiteral = (keys: Keys): string =>
      keys.length === 1 ? `${writeLiteral(keys[0] as string)} in ${input}` : hasValue(keys);
    const isFullLiteral = [
      `${bind('IsLiteral', isLiteral)}(${input})`,
      ...paths.map(isInLiteral),
    ].join(' && ');
    const hasAllValues = paths.map(hasValue).join(' && ');
    return `!(${isFullLiteral}) && !(${hasAllValues}) && ${bind('LacksKey', lacksKey)}(${input})`;
  };
}

/** A converter that goes on after an error would swallow that refusal, so this one comes first. */
export function requireBeforehand(convert: OwnStep, select: KeyTree): OwnStep {
  const checked: OwnStep = (row, ctx, _extra, run) => {
    assertSelected(row, select);
    return convert(row, ctx, undefined, run);
  };
  const async = isAsync(convert);
  const step: OwnStep = async ? async (...values) => checked(...values) : checked;
  return withSafe(withShape(step, { kind: 'through', step: convert, async }));
}

function assertSelected(row: unknown, select: KeyTree): void {
  const sourcePath = findMissing(row, select);
  if (!sourcePath) return;
  const message = 'is selected, but the row lacks it: query it, or say that rows are sparse';
  throw createError(
    [{ type: 'INVALID_SOURCE', message, path: [], sourcePath, cause: undefined }],
    row,
  );
}

function findMissing(value: unknown, select: KeyTree): Keys | undefined {
  if (select === true || !isObject(value)) return undefined;
  const parts = Array.isArray(value)
    ? value.map((_item, index): [number, KeyTree] => [index, select])
    : Object.entries(select);
  for (const [key, inner] of parts) {
    const missing = hasKey(value, `${key}`) ? findMissing(value[key], inner) : [];
    if (missing) return [key, ...missing];
  }
  return undefined;
}

/** A class defines each of its fields, so in an instance `undefined` means "not loaded". */
function hasKey(object: Fields, key: string): boolean {
  return (
    readField(object, key) !== undefined || (isPlainObject(object) && Object.hasOwn(object, key))
  );
}
