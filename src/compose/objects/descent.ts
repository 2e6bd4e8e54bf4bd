import { refusal } from '../../core/issues.js';
import { isPlainObject, MAX_DEPTH } from '../../util/objects.js';
import { fieldsOf } from './fields-of.js';

/** Where a deep walk stands. */
export interface Descent {
  readonly ancestors: unknown[];
  readonly path: (string | number)[];
}

export function startAt(input: unknown, who: string): Descent {
  return { ancestors: [Array.isArray(input) ? input : fieldsOf(input, who)], path: [] };
}

export function canEnter(value: unknown): boolean {
  return typeof value === 'object' && (Array.isArray(value) || isPlainObject(value));
}

export function enter({ ancestors, path }: Descent, value: object, key: string | number): void {
  path.push(key);
  if (ancestors.includes(value))
    throw refusal('found a cycle: this object contains itself', 'INVALID_SOURCE', path);
  if (ancestors.push(value) > MAX_DEPTH)
    throw refusal(`nested more than ${MAX_DEPTH} levels deep`, 'INVALID_SOURCE', path);
}

export function leave({ ancestors, path }: Descent): void {
  ancestors.pop();
  path.pop();
}
