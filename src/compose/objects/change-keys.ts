import { assertKnownKeys } from '../../core/assert-options.js';
import { definitionError, refusal, wrongKind } from '../../core/issues.js';
import { parsePath } from '../../core/path.js';
import { type Fields, isObject, isPlainObject, setOwn } from '../../util/objects.js';
import { classify } from '../../util/value-kind.js';
import { canEnter, type Descent, enter, leave, startAt } from './descent.js';
import { namesFor, noLayouts } from './layouts.js';
import { namesOf } from './names-of.js';
import { type ChangeTest, mustCopy } from './nested-instances.js';
import { styler } from './styler.js';
import type { KeyOptions, KeyStyle, OptionsProblem } from './types/deep.js';
import type { Settled, Unless } from './types/placed.js';
import type { ChangeKeysTransformer } from './types/transformers.js';

/** The paths of `except`, as a tree. */
interface Skips {
  ends: boolean;
  readonly below: Map<string, Skips>;
}

/**
 * Writes every key in a style, through plain objects, arrays and instances that hold only data.
 * Two keys that become one are an error.
 *
 * @example
 * ```ts
 * import { changeKeys } from 'mapwright';
 *
 * changeKeys('camel')({ line_items: [{ unit_price: 5 }] }); // => { lineItems: [{ unitPrice: 5 }] }
 * ```
 */
export function changeKeys<
  Style extends KeyStyle,
  const Options extends KeyOptions = Record<never, never>,
  In = unknown,
>(
  style: Style,
  options?: Options & Settled<Unless<OptionsProblem<In, Options>>>,
): ChangeKeysTransformer<Style, Options, In>;
export function changeKeys(style: KeyStyle, options: KeyOptions = {}): unknown {
  assertOptions(options);
  const { deep = true, except = [], overrides = {} } = options;
  const styled = styler(style);
  const names = namesOf(overrides, 'overrides');
  const nameOf = names.size ? (key: string): string => names.get(key) ?? styled(key) : styled;
  const layouts = noLayouts();
  const root = except.length ? treeOf(except) : undefined;

  const isRenamed: ChangeTest = (key) => typeof key === 'string' && nameOf(key) !== key;

  const visit = (
    value: object,
    key: string | number,
    skips: Skips | undefined,
    descent: Descent,
  ): unknown => {
    const isData = canEnter(value) || classify(value) === 'data-instance';
    if (!isData && !mustCopy(value, isRenamed, 'changeKeys', [...descent.path, key])) return value;
    enter(descent, value, key);
    const out = copy(value, skips, descent);
    leave(descent);
    return out;
  };

  const copy = (source: unknown, skips: Skips | undefined, descent: Descent): unknown => {
    if (!Array.isArray(source)) return copyFields(source as Fields, skips, descent);
    const out: unknown[] = [];
    for (let index = 0; index < source.length; index++) {
      const item: unknown = source[index];
      out.push(isObject(item) ? visit(item, index, skips, descent) : item);
    }
    return out;
  };

  const copyFields = (source: Fields, skips: Skips | undefined, descent: Descent): Fields => {
    const out: Fields = {};
    const keys = Object.keys(source);
    const newKeys = namesFor(keys, layouts, nameOf, descent.path);
    const values = Object.values(source);
    if (values.length !== keys.length)
      throw refusal(
        'a getter removed a key while the object was read',
        'INVALID_SOURCE',
        descent.path,
      );
    for (let at = 0; at < keys.length; at++) {
      let value = values[at];
      if (deep && isObject(value)) {
        const key = keys[at] as string;
        const below = skips?.below.get(key);
        if (!below?.ends) value = visit(value, key, below, descent);
      }
      setOwn(out, newKeys[at] as string, value);
    }
    return out;
  };

  return (input: unknown): unknown => copy(input, root, startAt(input, 'changeKeys'));
}

const OPTIONS = ['deep', 'except', 'overrides'];

function assertOptions(options: unknown): void {
  if (!isPlainObject(options))
    throw wrongKind('an object as the options of changeKeys', options, 'INVALID_FIELD');
  const { deep = true, except = [] } = options;
  if (typeof deep !== 'boolean') throw wrongKind('a boolean as deep', deep, 'INVALID_FIELD');
  if (!Array.isArray(except))
    throw wrongKind('an array of paths as except', except, 'INVALID_FIELD');
  assertKnownKeys(options, OPTIONS, (key) =>
    definitionError(`changeKeys has no option ${JSON.stringify(key)}`),
  );
}

function treeOf(paths: readonly string[]): Skips {
  const root: Skips = { ends: false, below: new Map() };
  for (const path of paths) {
    let node = root;
    for (const { key } of parsePath(path)) {
      const next = node.below.get(`${key}`) ?? { ends: false, below: new Map() };
      node.below.set(`${key}`, next);
      node = next;
    }
    node.ends = true;
  }
  return root;
}
