// What a patch must leave alone in the objects of Sequelize, Mongoose and MikroORM.

import type { Members } from '../util/members.js';
import { type Fields, isObject } from '../util/objects.js';
import { ID_KEYS, isOrmRow } from '../util/value-kind.js';

/** Whether a key names the ORM's own state, and not a column. */
export function isOrmState(target: Fields, key: string, members: Members): boolean {
  if (isMikroObject(target) && isMikroReference(target)) return !ID_KEYS.includes(key);
  if (!(key in target)) return false;
  if (isOrmRow(target)) return !members.has(key);
  if (isMikroCollection(target)) return true;
  if (!isMikroObject(target)) return false;
  // A column is enumerable, whatever its name.
  return key.startsWith('__') && !Object.keys(target).includes(key);
}

/** Whether a key says which row this is. An embedded object is no row, so its `id` is a field. */
export function isRowId(target: Fields, key: string): boolean {
  if (!ID_KEYS.includes(key)) return false;
  if (!isOrmRow(target)) return isMikroEntity(target) || isObjectId(target);
  const isMongoose = '$__' in target;
  return !isMongoose || ('_id' in target && !target.$__isNested);
}

/** An id is the same as its text, which is how a body gives an `ObjectId` or a big integer. */
export function hasId(row: Fields, key: string, id: unknown): boolean {
  const ownId = isObjectId(row) ? row : row[key];
  if (ownId == null || id == null) return ownId == null && id == null;
  const toJson = (value: unknown): string =>
    JSON.stringify(isObject(value) ? value : String(value));
  return toJson(ownId) === toJson(id);
}

/** It stands for the row where Mongoose has not populated a relation. */
function isObjectId(target: Fields): boolean {
  return '_bsontype' in target && 'toHexString' in target;
}

export function isMikroEntity(target: Fields): boolean {
  return isMikroObject(target) && !(target.__meta as Fields | undefined)?.embeddable;
}

/** MikroORM puts these on the prototype of an entity, an embeddable and a `Ref`. */
function isMikroObject(target: Fields): boolean {
  return '__helper' in target && '__meta' in target;
}

/** A `Ref` wraps an entity, and has no column but the primary key. */
function isMikroReference(target: Fields): boolean {
  return '$' in target && 'unwrap' in target;
}

function isMikroCollection(target: Fields): boolean {
  return '$' in target && 'getItems' in target;
}
