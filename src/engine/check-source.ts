import type { ConverterError } from '../core/error.js';
import { createError, describeKind, refusal } from '../core/issues.js';
import { type Fields, isThenable } from '../util/objects.js';
import type { Key } from './operation.js';

/** Built-in objects whose contents are not their keys. */
const CONTAINER =
  /^\[object (Map|Set|Date|\w*Generator|\w+Array|URLSearchParams|FormData|Response)]$/;

const MAX_PROBE_KEYS = 3;

export function invalidSource(
  from: unknown,
  name?: string,
  got = describeKind(from),
): ConverterError {
  const { issues } = refusal(`expected an object, but got ${got}`, 'INVALID_SOURCE');
  return createError(issues, from, name);
}

/**
 * Refuses a promise, a list or the like that has none of the keys that the rules read: a forgotten
 * `await` or `each` would otherwise give an empty result. Rules that read such a source on purpose
 * name one of its keys or an index, or are all functions.
 */
export function assertRecord(from: Fields, keys: readonly Key[], name?: string): void {
  const container = describeContainer(from);
  if (!container || keys.length === 0) return;
  if (!keys.some((key) => hasData(from, key))) throw invalidSource(from, name, container);
}

/**
 * Picks a few keys to test with `in`. A source that has one needs no `assertRecord`, which spares
 * most calls.
 */
export function chooseProbeKeys(keys: readonly Key[]): Key[] {
  const containers = [Array, Map, Set, Promise];
  const isContainerMember = (key: Key): boolean => containers.some((type) => key in type.prototype);
  return keys.slice(0, MAX_PROBE_KEYS).filter((key) => !isContainerMember(key));
}

function describeContainer(from: Fields): string | undefined {
  if (Array.isArray(from)) return 'an array';
  // `in` comes first, because a strict Proxy throws when a key that it lacks is read.
  if ('then' in from && isThenable(from)) return 'a Promise';
  if (Object.getPrototypeOf(from) === Object.prototype) return undefined;
  const type = CONTAINER.exec(Object.prototype.toString.call(from))?.[1];
  return type && `an instance of ${type}`;
}

function hasData(container: Fields, key: Key): boolean {
  // An index says that lists are meant, even if this one is too short.
  const isIndex = /^\d+$/.test(`${key}`);
  if (isIndex && 'length' in container) return true;
  return key in container && typeof container[key] !== 'function';
}
