import { codec } from 'mapwright';
import { expect } from 'vitest';

export const money = codec(
  (text) => Math.round(Number(text) * 100),
  (cents) => (cents / 100).toFixed(2),
);

export function deepFreeze(value) {
  if (typeof value !== 'object' || value === null || Object.isFrozen(value)) return value;
  for (const inner of Object.values(Object.freeze(value))) deepFreeze(inner);
  return value;
}

/** The issues of a failed result, as `[domain path, wire path, message]`. */
export function listIssues(result) {
  expect(result.ok).toBe(false);
  return result.error.issues.map(({ path, sourcePath, message }) => [
    path.join('.'),
    sourcePath.join('.'),
    message,
  ]);
}

export const listWirePaths = (result) => listIssues(result).map(([, wirePath]) => wirePath);
