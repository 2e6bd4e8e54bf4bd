import { builtInTag } from './brands.js';
import { type Fields, isObject, isPlainObject } from './objects.js';

/**
 * What a value is, whichever realm made it.
 *
 * - `plain`: an object literal, or an object with no prototype.
 * - `data-instance`: its class declares fields only, so its own keys are all of it.
 * - `behaviour-instance`: its class has methods or accessors, which a copy would lose.
 * - `orm-row`: a Sequelize row or a Mongoose document. Its columns are accessors, and its own keys
 *   are the ORM's bookkeeping.
 * - `built-in`: a `Date`, a `Map`, or another object that names its kind with a tag.
 */
export type ValueKind =
  'primitive' | 'array' | 'plain' | 'data-instance' | 'behaviour-instance' | 'orm-row' | 'built-in';

/** The own key by which a row is known: Sequelize's, then Mongoose's. */
const ROW_MARKS = ['dataValues', '$__'];

/** Decides what kind of value something is. A function counts as a primitive: nothing enters it. */
export function classify(value: unknown): ValueKind {
  if (!isObject(value)) return 'primitive';
  if (Array.isArray(value)) return 'array';
  if (isPlainObject(value)) return 'plain';
  if (builtInTag(value) !== 'Object') return 'built-in';
  if (isOrmRow(value)) return 'orm-row';
  return hasBehaviour(value) ? 'behaviour-instance' : 'data-instance';
}

export function isOrmRow(value: Fields): boolean {
  return hasJsonForm(value) && ROW_MARKS.some((key) => Object.hasOwn(value, key));
}

/** True for an instance of a class that is not built in. */
export function isInstance(value: unknown): value is Fields {
  const kind = classify(value);
  return kind === 'data-instance' || kind === 'behaviour-instance' || kind === 'orm-row';
}

/**
 * True for a row whose keys list the ORM's bookkeeping. A nested path of Mongoose lists its fields.
 */
export function listsOrmInternals(value: unknown): boolean {
  if (classify(value) !== 'orm-row') return false;
  return Object.keys(value as Fields).some((key) => ROW_MARKS.includes(key));
}

/** True for an object that says itself how it is written, as a decimal or an id does. */
export function hasJsonForm(value: Fields): boolean {
  return 'toJSON' in value && typeof value.toJSON === 'function';
}

/** True if the class of an instance, or one that it extends, has a method or an accessor. */
export function hasBehaviour(instance: Fields): boolean {
  return listPrototypes(instance).some((prototype) =>
    Object.getOwnPropertyNames(prototype).some((key) => key !== 'constructor'),
  );
}

/** The prototypes of an instance, nearest first, without the one that all objects share. */
export function listPrototypes(instance: Fields): Fields[] {
  const chain: Fields[] = [];
  let prototype = Object.getPrototypeOf(instance);
  while (prototype && Object.getPrototypeOf(prototype)) {
    chain.push(prototype);
    prototype = Object.getPrototypeOf(prototype);
  }
  return chain;
}

/** The keys that make an object one particular object. */
export const ID_KEYS: readonly string[] = ['id', '_id'];
