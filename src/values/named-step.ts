import { oneWay } from '../converter/directions.js';
import type { Converter } from '../converter/types/converter.js';
import type { OwnStep } from '../core/shape.js';

/**
 * Makes a one-way step that has `.safe` and bears its name, so that an explanation of a plan can
 * show it.
 */
export function namedStep<From, To>(name: string, step: (value: From) => To): Converter<From, To> {
  return Object.defineProperty(oneWay(step as OwnStep), 'name', {
    value: name,
  }) as unknown as Converter<From, To>;
}
