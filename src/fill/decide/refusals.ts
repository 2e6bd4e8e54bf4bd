// The ids under which `Refusals` holds what did not compile. A whole filling goes by its own.

import type { Keys, Way } from '../model/definition.js';
import type { Filling } from '../model/filling.js';

export function idOfRule({ id }: Filling, target: Keys): string {
  return `${id} rule ${JSON.stringify(target)}`;
}

/** It stands for the `skip` of the getters too. */
export function idOfInto({ id }: Filling, way: Way): string {
  return `${id} into ${way}`;
}

export function explainRefusal(what: string, message: string): string {
  return `${what} would not compile: ${message}`;
}
