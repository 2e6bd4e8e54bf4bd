import { type Casing, toCasing } from '../../util/casing.js';
import type { Field, Type } from '../model/type.js';
import { listReadableFields } from './fields.js';

const CASINGS: readonly Casing[] = ['snake', 'camel', 'pascal', 'kebab'];

/** Gives the fields of `from` that have the name of a key of `to`, in any casing. */
export function createMatcher(from: Type, to: Type): (key: string) => Field[] {
  const byName = new Map<string, Field[]>();
  for (const field of listReadableFields(from)) {
    const name = toPlainName(field.key);
    byName.set(name, [...(byName.get(name) ?? []), field]);
  }
  return (key) => {
    const namesakes = byName.get(toPlainName(key)) ?? [];
    if (namesakes.length < 2) return namesakes;
    // Where both types have both spellings, each key belongs to its own.
    const unclaimed = namesakes.filter((field) => field.key === key || !to.fields.has(field.key));
    return unclaimed.length > 0 ? unclaimed : namesakes;
  };
}

export function isNamesake(one: string, other: string): boolean {
  return toPlainName(one) === toPlainName(other);
}

/**
 * The same for `line_1`, `line1` and `Line1`. It keeps two numbers apart, as `v1_2` is not `v12`.
 */
function toPlainName(key: string): string {
  return toCasing(key.replace(/(?<=\d)[-_ ]+(?=\d)/g, '.'), 'camel');
}

/** The sibling of `copy` that reads `sourceKey` for `key`, if one does. */
export function findCasing(key: string, sourceKey: string): Casing | undefined {
  return CASINGS.find((casing) => toCasing(key, casing) === sourceKey);
}
