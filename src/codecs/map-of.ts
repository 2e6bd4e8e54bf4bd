import { record } from '../converter/helpers/record.js';
import type { AsyncPair, Pair } from '../converter/types/pair.js';
import { wrongKind } from '../core/issues.js';
import { type Fields, getOwn, setOwn } from '../util/objects.js';
import { namedPair } from './named-pair.js';
import {
  type AwaitablePair,
  identity,
  listContents,
  readInnerPair,
  wrapStep,
} from './wrap-step.js';

/** The keys come from the input, since `record` writes none for `undefined`. */
function listEntries(output: Fields, input: Fields): [string, unknown][] {
  return Object.keys(input).map((key) => [key, getOwn(output, key)]);
}

function mapToObject(map: unknown): Fields {
  const fields: Fields = {};
  for (const [key, value] of listContents(map, 'Map') as [unknown, unknown][]) {
    if (typeof key !== 'string') throw wrongKind('text as each key', key);
    setOwn(fields, key, value);
  }
  return fields;
}

/**
 * An object, and a `Map` with the same keys, each value through a pair if one is given. The keys
 * must be text.
 *
 * `__proto__` is a key like any other. An object lists keys such as `'2'` first, so their order in
 * a `Map` is lost. In reverse, it also takes an Immer draft, and a collection of Vue or MobX.
 *
 * @example
 * ```ts
 * import { integerText, mapOf } from 'mapwright/codecs';
 *
 * mapOf(integerText)({ pens: '3' }).get('pens'); // => 3
 * ```
 */
export function mapOf<Value>(): Pair<Record<string, Value>, Map<string, Value>>;
export function mapOf<Wire, Domain, Ctx = undefined>(
  value: Pair<Wire, Domain, Ctx>,
): Pair<Record<string, Wire>, Map<string, Domain>, Ctx>;
export function mapOf<Wire, Domain, Ctx = undefined>(
  value: AsyncPair<Wire, Domain, Ctx>,
): AwaitablePair<Record<string, Wire>, Map<string, Domain>, Ctx>;
export function mapOf(...args: unknown[]): unknown {
  const { forward, reverse } = readInnerPair(args, 'mapOf');
  const toMap = (output: Fields, input: Fields): unknown => new Map(listEntries(output, input));
  const toObject = (output: Fields, input: Fields): unknown =>
    Object.fromEntries(listEntries(output, input));
  return namedPair(
    'mapOf',
    wrapStep(identity, record(forward), toMap),
    wrapStep(mapToObject, record(reverse), toObject),
  );
}
