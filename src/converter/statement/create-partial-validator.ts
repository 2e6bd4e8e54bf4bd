import type { GenericObject } from './types.js';

/**
 * Finds the required keys that an object lacks. A key is missing if its value is `null` or
 * `undefined`.
 */
export interface PartialValidator<T = GenericObject> {
  validateRequired: (object: Partial<T>, keys: readonly (keyof T)[]) => string[];
  isComplete: (object: Partial<T>, keys: readonly (keyof T)[]) => boolean;
}

/**
 * Makes a validator that lists the required keys an object lacks.
 *
 * @example
 * ```ts
 * import { createPartialValidator } from 'mapwright';
 *
 * const validator = createPartialValidator<{ id: number; name: string }>();
 * validator.validateRequired({ id: 0 }, ['id', 'name']); // => ['name']
 * ```
 */
export function createPartialValidator<T = GenericObject>(): PartialValidator<T> {
  const validateRequired: PartialValidator<T>['validateRequired'] = (object, keys) =>
    keys.filter((key) => object?.[key] == null).map(String);
  return {
    validateRequired,
    isComplete: (object, keys) => validateRequired(object, keys).length === 0,
  };
}
