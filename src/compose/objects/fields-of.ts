import { refusal, wrongKind } from '../../core/issues.js';
import { refuseOrmRow } from '../../core/orm-row.js';
import { isDate, isMap, isPromise, isSet } from '../../util/brands.js';
import { type Fields, isObject, isPlainObject } from '../../util/objects.js';
import { classify, hasBehaviour } from '../../util/value-kind.js';

/** Refuses what keeps its contents elsewhere than in keys, such as an array, a `Map` or a `Date`. */
export function objectOf(input: unknown, who: string): Fields {
  if (isPlainObject(input)) return input;
  if (!isObject(input) || Array.isArray(input))
    throw wrongKind(`an object for ${who}`, input, 'INVALID_SOURCE');
  if (isMap(input) || isSet(input) || isDate(input) || isPromise(input)) {
    throw refusal(
      `${who} needs an object of fields, not a Map, a Set, a Date or a promise`,
      'INVALID_SOURCE',
    );
  }
  return input;
}

/** Gives an object whose own keys are all of it. A copy would lose the accessors and methods that its type promises. */
export function fieldsOf(input: unknown, who: string): Fields {
  if (isPlainObject(input)) return input;
  const instance = objectOf(input, who);
  if (classify(instance) === 'orm-row') throw refuseOrmRow(who, 'INVALID_SOURCE');
  if (hasBehaviour(instance)) throw refusal(describeLoss(who), 'INVALID_SOURCE');
  return instance;
}

export function describeLoss(who: string): string {
  return `${who} would lose the accessors and methods of an instance: use properties() first`;
}
