import { refusal } from '../../core/issues.js';
import { isPlainObject, MAX_DEPTH } from '../../util/objects.js';
import { asCopyableObject } from './as-object.js';

/** Where a deep walk stands. */
export interface Walk {
  readonly ancestors: unknown[];
  readonly path: (string | number)[];
}

export function startWalk(input: unknown, caller: string): Walk {
  return { ancestors: [Array.isArray(input) ? input : asCopyableObject(input, caller)], path: [] };
}

export function isPlainContainer(value: unknown): boolean {
  return typeof value === 'object' && (Array.isArray(value) || isPlainObject(value));
}

export function enter({ ancestors, path }: Walk, value: object, key: string | number): void {
  path.push(key);
  if (ancestors.includes(value)) {
    throw refusal('found a cycle: this object contains itself', 'INVALID_SOURCE', path);
  }
  ancestors.push(value);
  if (ancestors.length > MAX_DEPTH) {
    throw refusal(`nested more than ${MAX_DEPTH} levels deep`, 'INVALID_SOURCE', path);
  }
}

export function leave({ ancestors, path }: Walk): void {
  ancestors.pop();
  path.pop();
}
