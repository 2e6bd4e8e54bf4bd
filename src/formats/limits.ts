import { assertKnownKeys } from '../core/assert-options.js';
import { definitionError } from '../core/issues.js';
import { assertCount } from '../core/item-error.js';
import { MAX_DEPTH } from '../util/objects.js';
import { type FormatError, formatError, type Position } from './format-error.js';

/** What input may cost. Input past a limit is refused as soon as that shows. */
export interface Limits {
  /** The characters in one record, or in a document that is read whole. */
  readonly recordSize: number;
  /** The levels of nesting in a record. */
  readonly depth: number;
  /** The uses of YAML aliases in a document, weighted by how far they expand. */
  readonly aliases: number;
}

const DEFAULTS: Limits = { recordSize: 64 * 1024 * 1024, depth: MAX_DEPTH, aliases: 10_000 };

export function resolveLimits(given: Partial<Limits> = {}): Limits {
  return checkedLimits(DEFAULTS, given);
}

/** Lays the limits that a user gave over some defaults. Only `aliases` may be 0. */
export function checkedLimits<Name extends string>(
  defaults: Readonly<Record<Name, number>>,
  given: object,
): Record<Name, number> {
  assertKnownKeys(given, Object.keys(defaults), (key) =>
    definitionError(`there is no limit named ${key}`),
  );
  const limits: Record<Name, number> = { ...defaults };
  for (const [name, value] of Object.entries(given)) {
    if (value === undefined) continue;
    assertCount(value, `limits.${name}`, name === 'aliases' ? 0 : 1);
    limits[name as Name] = value;
  }
  return limits;
}

const WHAT: Record<keyof Limits, string> = {
  recordSize: 'characters in one record',
  depth: 'levels of nesting',
  aliases: 'uses of aliases',
};

export function pastLimit(name: keyof Limits, limits: Limits, at: Position): FormatError {
  const reason = `more than ${limits[name]} ${WHAT[name]}`;
  return formatError((spell) => spell.raise(reason, name), at, name);
}
