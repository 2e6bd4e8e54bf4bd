import { type Keys, refusal, wrongKind } from '../core/issues.js';
import { type Fields, isObject, MAX_DEPTH } from '../util/objects.js';
import { hasFields } from './values.js';

/** A path of the full depth would fill the message. */
const MAX_KEYS_SHOWN = 10;

/** Refuses a body that is no object, or that would overflow the stack of whatever walks it. */
export function assertBody(body: unknown): void {
  if (!hasFields(body)) throw wrongKind('an object as the body', body, 'VALIDATION');
  const path = findTooDeep(body, 0);
  if (!path) return;
  const message = `found a cycle, or more than ${MAX_DEPTH} levels`;
  throw refusal(message, 'VALIDATION', path);
}

function findTooDeep(value: Fields, depth: number): Keys | undefined {
  if (depth > MAX_DEPTH) return [];
  const isList = Array.isArray(value);
  if (!isList && !hasFields(value)) return undefined;
  for (const key of Object.keys(value)) {
    const inner = value[key];
    const below = isObject(inner) ? findTooDeep(inner, depth + 1) : undefined;
    if (below) return depth < MAX_KEYS_SHOWN ? [isList ? Number(key) : key, ...below] : [];
  }
  return undefined;
}
