import { isObject } from '../core/objects.js';

/** The objects in patches that a step made. They are complete, so `applyPatch` must not merge them into old ones. */
const wholeValues = /* @__PURE__ */ new WeakSet<object>();

export function markWhole(value: unknown): unknown {
  if (isObject(value)) wholeValues.add(value);
  return value;
}

export function isWhole(value: object): boolean {
  return wholeValues.has(value);
}
