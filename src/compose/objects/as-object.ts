import { refusal, wrongKind } from '../../core/issues.js';
import { refuseOrmRow } from '../../core/orm-row.js';
import { isDate, isMap, isPromise, isSet } from '../../util/brands.js';
import { type Fields, isObject, isPlainObject } from '../../util/objects.js';
import { classify, hasBehaviour } from '../../util/value-kind.js';

/**
 * Refuses what keeps its contents elsewhere than in keys, such as an array, a `Map` or a `Date`.
 */
export function asObject(input: unknown, caller: string): Fields {
  if (isPlainObject(input)) return input;
  if (!isObject(input) || Array.isArray(input)) {
    throw wrongKind(`an object for ${caller}`, input, 'INVALID_SOURCE');
  }
  if (isMap(input) || isSet(input) || isDate(input) || isPromise(input)) {
    throw refusal(
      `${caller} needs an object of fields, not a Map, a Set, a Date or a promise`,
      'INVALID_SOURCE',
    );
  }
  return input;
}

/**
 * Refuses an instance with accessors or methods as well, since a copy of its own keys would lose
 * what its type promises.
 */
export function asCopyableObject(input: unknown, caller: string): Fields {
  if (isPlainObject(input)) return input;
  const instance = asObject(input, caller);
  if (classify(instance) === 'orm-row') throw refuseOrmRow(caller, 'INVALID_SOURCE');
  if (hasBehaviour(instance)) throw refusal(describeLoss(caller), 'INVALID_SOURCE');
  return instance;
}

export function describeLoss(caller: string, advice = 'use properties() first'): string {
  return `${caller} would lose the accessors and methods of an instance: ${advice}`;
}
