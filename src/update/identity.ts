// How a body shows that it means another object than the stored one.

import type { Keys } from '../core/issues.js';
import { keysStartWith, listKeys } from '../core/path.js';
import { type FieldRule, listFields, type Plan } from '../core/plan.js';
import { isAsync } from '../core/shape.js';
import { isThenable, readKey } from '../util/objects.js';
import { ID_KEYS } from '../util/value-kind.js';
import { isSameKey } from './values.js';

/** The id of one domain object, as the wire holds it. */
export interface Identity {
  /** Where the object lies in its converter's target. It is empty for the target itself. */
  readonly target: Keys;
  readonly sources: readonly Keys[];
  /** The rule that makes the domain id of those sources. */
  readonly rule?: FieldRule;
  /** For an object that dotted targets build: the wire paths that serve nothing else. */
  readonly ownSources: readonly Keys[];
  /** And those that show a part of it, but cannot be cleared, since other rules read them too. */
  readonly sharedSources: readonly Keys[];
}

/** The identities of a value that no rules describe. */
export const NO_RULES_IDENTITIES: readonly Identity[] = /* @__PURE__ */ ID_KEYS.map((key) => ({
  target: [],
  sources: [[key]],
  ownSources: [],
  sharedSources: [],
}));

/** `reverse` may show an id that `forward` never sets. */
export function listIdentities(forward: readonly Plan[], reverse: readonly Plan[]): Identity[] {
  const reading = forward.flatMap(({ rules }) => listFields(rules));
  const ids = reading
    .filter(({ to, from }) => isId(listKeys(to)) && from.length > 0)
    .map((rule) => ({ id: listKeys(rule.to), sources: rule.from.map(listKeys), rule }));
  const isSet = (id: Keys): boolean => ids.some((known) => keysStartWith(id, known.id));
  const shownIds = reverse
    .flatMap(({ rules }) => listFields(rules))
    .filter(({ from }) => from.length === 1)
    .map(({ to, from: [from = []] }) => ({ id: listKeys(from), sources: [listKeys(to)] }))
    .filter(({ id }) => id.length === 1 && isId(id) && !isSet(id));
  return [...ids, ...shownIds].map(({ id, ...found }) => {
    const target = id.slice(0, -1);
    return { ...found, target, ...sortSources(reading, reverse, target) };
  });
}

function isId(keys: Keys): boolean {
  return ID_KEYS.includes(`${keys.at(-1)}`);
}

function sortSources(
  fields: readonly FieldRule[],
  reverse: readonly Plan[],
  target: Keys,
): Pick<Identity, 'ownSources' | 'sharedSources'> {
  const isInside = ({ to }: FieldRule): boolean => keysStartWith(listKeys(to), target);
  const listSources = (rules: FieldRule[]): Keys[] =>
    rules.flatMap(({ from }) => from.map(listKeys));
  const shared = listSources(fields.filter((rule) => !isInside(rule)));
  const isShared = (keys: Keys): boolean => shared.some((other) => keysStartWith(other, keys));
  const shown = listWrittenFrom(reverse, target);
  const isShown = (keys: Keys): boolean => shown.some((other) => keysStartWith(keys, other));
  const sources = listSources(fields.filter(isInside));
  return {
    ownSources: sources.filter((keys) => !isShared(keys)),
    sharedSources: sources.filter((keys) => isShared(keys) && isShown(keys)),
  };
}

/** The wire paths that `reverse` writes from what lies at or under a domain path. */
function listWrittenFrom(reverse: readonly Plan[], domainPath: Keys): Keys[] {
  return reverse
    .flatMap(({ rules }) => listFields(rules))
    .filter(({ from }) => from.some((path) => keysStartWith(listKeys(path), domainPath)))
    .map(({ to }) => listKeys(to));
}

/** Whether the old and the new values of an id's sources give the same domain id. */
export function isSameId(
  { rule }: Identity,
  before: readonly unknown[],
  after: readonly unknown[],
  ctx: unknown,
): boolean {
  if (before.every((value, index) => isSameKey(value, after[index]))) return true;
  const fn = rule?.fn;
  // The body is not validated yet, so a step gets only the kind of value that it has had before.
  const isAlike = before.every((value, index) => isSamePrimitiveType(value, after[index]));
  if (!fn || isAsync(fn) || !isAlike) return false;
  const convert = (values: readonly unknown[]): unknown => {
    const id = rule.several ? fn(...values) : fn(values[0], ctx);
    if (isThenable(id)) id.then(undefined, () => {});
    return id;
  };
  try {
    return isSameKey(convert(before), convert(after));
  } catch {
    // The step refuses the id again when its rule runs, and that is reported.
    return false;
  }
}

function isSamePrimitiveType(one: unknown, other: unknown): boolean {
  return typeof one === typeof other && typeof one !== 'object';
}

/** Whether a new domain value has another id than the stored one. */
export function hasOtherId(value: unknown, stored: unknown): boolean {
  return ID_KEYS.some((key) => {
    const [id, storedId] = [readKey(value, key), readKey(stored, key)];
    return id !== undefined && storedId !== undefined && !isSameKey(id, storedId);
  });
}
