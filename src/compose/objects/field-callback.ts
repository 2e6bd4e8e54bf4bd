import {
  assertFunction,
  definitionError,
  type Keys,
  placeIssues,
  refusalWith,
  wrongKind,
} from '../../core/issues.js';
import { attempt } from '../../core/rethrow.js';
import { isAsync } from '../../core/shape.js';
import { resolveContext } from '../../engine/context.js';

export type FieldCallback = (value: unknown, ctx: unknown, key: string | number) => unknown;

/** Refuses, when a transformer is made, a callback that it cannot use. */
export function assertCallback(fn: unknown, caller: string): asserts fn is FieldCallback {
  assertFunction(fn, `the callback of ${caller}`);
  if (isAsync(fn)) {
    throw definitionError(`the callback of ${caller} is async, and nothing would await it`);
  }
}

/** Calls a user's function for one field. What it throws gains the field's path. */
export function callForField(
  fn: FieldCallback,
  value: unknown,
  ctx: unknown,
  key: string | number,
  parent?: Keys,
): unknown {
  // The result is a field's value, even if it is a promise.
  let result: unknown;
  const call = (): void => {
    result = fn(value, resolveContext(ctx, undefined), key);
  };
  attempt(undefined, call, (thrown) => {
    const path = [...(parent ?? []), key];
    throw refusalWith(placeIssues(thrown, 'FIELD_CONVERSION', path, path, 'callback'));
  });
  return result;
}

/** Checks a new key that a callback gave. */
export function asNewKey(given: unknown): string {
  if (typeof given !== 'string') throw wrongKind('a string as the new key', given);
  return given;
}
