import type { ErrorObject } from 'ajv';
import { getOwn, isObject } from '../../util/objects.js';

export interface AjvIssue {
  readonly message: string;
  readonly path: (string | number)[];
}

/** Ajv reports a missing or a stray key at its parent, and gives places as JSON Pointers. */
export function ajvErrorToIssue(error: ErrorObject, root: unknown): AjvIssue {
  const { instancePath, params, propertyName, message = 'is not valid' } = error;
  const { path } = followPointer(instancePath, root);
  const key: unknown =
    params.missingProperty ??
    params.additionalProperty ??
    params.unevaluatedProperty ??
    params.propertyName ??
    propertyName;
  return { message, path: typeof key === 'string' ? [...path, key] : path };
}

/** True if the error is about a missing key, which has been given a value since. */
export function isNowPresent({ instancePath, params }: ErrorObject, root: unknown): boolean {
  if (params.missingProperty === undefined) return false;
  const { value } = followPointer(instancePath, root);
  return isObject(value) && getOwn(value, params.missingProperty) !== undefined;
}

function followPointer(pointer: string, root: unknown): { path: AjvIssue['path']; value: unknown } {
  const path: AjvIssue['path'] = [];
  let value = root;
  for (const token of pointer.split('/').slice(1)) {
    const key = token.replaceAll('~1', '/').replaceAll('~0', '~');
    path.push(Array.isArray(value) ? Number(key) : key);
    value = isObject(value) ? value[key] : undefined;
  }
  return { path, value };
}
