// A row that lacks a selected key comes from a wrong query, and must not pass for one with no value.

import type { Inliner } from '../core/inline.js';
import { createError, type Keys } from '../core/issues.js';
import { listKeys } from '../core/path.js';
import type { Callback, FieldRule, PlanRule } from '../core/plan.js';
import { isAsync, type OwnStep, withShape } from '../core/shape.js';
import { writeLiteral } from '../engine/codegen/syntax.js';
import { withSafe } from '../engine/safe.js';
import { type Fields, isObject, isPlainObject, readField } from '../util/objects.js';
import { joinTrees, type KeyTree, treeAt, untilIndex } from './key-tree.js';

/** The rule that refuses a row without the keys that some fields read. */
export function requireSources(fields: readonly FieldRule[]): PlanRule[] {
  const paths = fields.flatMap(({ from }) => from.map((path) => untilIndex(listKeys(path))));
  if (paths.length === 0) return [];
  const sources = joinTrees(paths.map((keys) => treeAt(keys)));
  const lacksKey: Callback = (row) => findMissing(row, sources) !== undefined;
  // Most rows have a value at each path, and need no closer look.
  const inline: Inliner = ({ input, bind }) => {
    const isUndefined = (keys: Keys): string =>
      `${input}${keys.map((key) => `?.[${writeLiteral(key)}]`).join('')} === undefined`;
    return `(${paths.map(isUndefined).join(' || ')}) && ${bind('LacksKey', lacksKey)}(${input})`;
  };
  const hasInheritedKey = paths.flat().some((key) => key in Object.prototype);
  const refuse: PlanRule = { kind: 'pre', fn: (row) => assertSelected(row, sources) };
  return [
    {
      kind: 'when',
      fn: lacksKey,
      inline: hasInheritedKey ? undefined : inline,
      rules: [refuse],
      otherwise: [],
    },
  ];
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
