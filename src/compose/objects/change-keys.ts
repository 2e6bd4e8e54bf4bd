import { assertKnownKeys } from '../../core/assert-options.js';
import { definitionError, refusal, wrongKind } from '../../core/issues.js';
import { parsePath } from '../../core/path.js';
import { type Fields, isObject, isPlainObject, setOwn } from '../../util/objects.js';
import { classify } from '../../util/value-kind.js';
import type { Uninferred } from '../types/transformer.js';
import { createKeyStyler } from './key-styler.js';
import { createLayoutCache, renameKeys } from './layout-cache.js';
import { type ChangeTest, mustCopy } from './nested-instances.js';
import { readRenames } from './read-renames.js';
import type { KeyOptions, KeyStyle, OptionsProblem } from './types/deep.js';
import type { Report } from './types/input.js';
import type { ChangeKeysTransformer } from './types/transformers.js';
import { enter, isPlainContainer, leave, startWalk, type Walk } from './walk.js';

/** A nested instance is mostly one value, such as a `Long` or a timestamp. */
const KEEP_IT = 'list its path in except to keep it as it is, or make a plain object of it first';

/** The paths of `except`, as a tree. */
interface ExceptNode {
  isExcepted: boolean;
  readonly children: Map<string, ExceptNode>;
}

/**
 * Writes every key in a style, through plain objects, arrays and instances that hold only data.
 * Two keys that become one are an error.
 *
 * It remembers the layouts of the objects that it has seen. Each transformer, and each style,
 * remembers at most 8,192 keys of up to 96 characters.
 *
 * @example
 * ```ts
 * import { changeKeys } from 'mapwright/strict';
 *
 * const toCamel = changeKeys('camel');
 * toCamel({ line_items: [{ unit_price: 5 }] }); // => { lineItems: [{ unitPrice: 5 }] }
 * ```
 */
export function changeKeys<
  Style extends KeyStyle,
  const Options extends KeyOptions = Record<never, never>,
  In = unknown,
>(
  style: Style,
  options?: Options & Uninferred<Report<OptionsProblem<In, Options>>>,
): ChangeKeysTransformer<Style, Options, In>;
export function changeKeys(style: KeyStyle, options: KeyOptions = {}): unknown {
  assertKeyOptions(options);
  const { deep = true, except = [], overrides = {} } = options;
  const applyStyle = createKeyStyler(style);
  const renames = readRenames(overrides, 'overrides');
  const overrideOrStyle = (key: string): string => renames.get(key) ?? applyStyle(key);
  const renameKey = renames.size > 0 ? overrideOrStyle : applyStyle;
  const layouts = createLayoutCache();
  const root = except.length ? buildExceptTree(except) : undefined;

  const isRenamed: ChangeTest = (key) => typeof key === 'string' && renameKey(key) !== key;

  const visit = (
    value: object,
    key: string | number,
    exceptions: ExceptNode | undefined,
    walk: Walk,
  ): unknown => {
    const isData = isPlainContainer(value) || classify(value) === 'data-instance';
    const isCopied =
      isData || mustCopy(value, isRenamed, 'changeKeys', [...walk.path, key], KEEP_IT);
    if (!isCopied) return value;
    enter(walk, value, key);
    const out = copy(value, exceptions, walk);
    leave(walk);
    return out;
  };

  const copy = (source: unknown, exceptions: ExceptNode | undefined, walk: Walk): unknown => {
    if (!Array.isArray(source)) return copyFields(source as Fields, exceptions, walk);
    const out: unknown[] = [];
    for (let index = 0; index < source.length; index++) {
      const item: unknown = source[index];
      out.push(isObject(item) ? visit(item, index, exceptions, walk) : item);
    }
    return out;
  };

  const copyFields = (source: Fields, exceptions: ExceptNode | undefined, walk: Walk): Fields => {
    const out: Fields = {};
    const keys = Object.keys(source);
    const newKeys = renameKeys(keys, layouts, renameKey, walk.path);
    const values = Object.values(source);
    if (values.length !== keys.length) {
      throw refusal(
        'a getter removed a key while the object was read',
        'INVALID_SOURCE',
        walk.path,
      );
    }
    for (let at = 0; at < keys.length; at++) {
      let value = values[at];
      if (deep && isObject(value)) {
        const key = keys[at] as string;
        const child = exceptions?.children.get(key);
        if (!child?.isExcepted) value = visit(value, key, child, walk);
      }
      setOwn(out, newKeys[at] as string, value);
    }
    return out;
  };

  return (input: unknown): unknown => copy(input, root, startWalk(input, 'changeKeys'));
}

const OPTIONS = ['deep', 'except', 'overrides'];

function assertKeyOptions(options: unknown): void {
  if (!isPlainObject(options)) {
    throw wrongKind('an object as the options of changeKeys', options, 'INVALID_FIELD');
  }
  const { deep = true, except = [] } = options;
  if (typeof deep !== 'boolean') throw wrongKind('a boolean as deep', deep, 'INVALID_FIELD');
  if (!Array.isArray(except)) {
    throw wrongKind('an array of paths as except', except, 'INVALID_FIELD');
  }
  assertKnownKeys(options, OPTIONS, (key) =>
    definitionError(`changeKeys has no option ${JSON.stringify(key)}`),
  );
}

function buildExceptTree(paths: readonly string[]): ExceptNode {
  const root: ExceptNode = { isExcepted: false, children: new Map() };
  for (const path of paths) {
    let node = root;
    for (const { key } of parsePath(path)) {
      const next = node.children.get(`${key}`) ?? { isExcepted: false, children: new Map() };
      node.children.set(`${key}`, next);
      node = next;
    }
    node.isExcepted = true;
  }
  return root;
}
