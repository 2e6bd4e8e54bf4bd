import { type Fields, getOwn, isPlainObject } from './objects.js';
import { classify, listPrototypes } from './value-kind.js';

export type Members = Map<string, PropertyDescriptor>;

/**
 * The members of an instance: its enumerable own keys, then what it inherits. The nearest of a name
 * wins. An ORM's row has only its columns and methods, so nothing leads to its connection.
 */
export function listMembers(instance: Fields): Members {
  const members: Members = new Map();
  for (const holder of [instance, ...listPrototypes(instance)]) {
    const keys = holder === instance ? Object.keys(holder) : Object.getOwnPropertyNames(holder);
    for (const key of keys) {
      if (members.has(key)) continue;
      members.set(key, Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor);
    }
  }
  return classify(instance) === 'orm-row' ? withoutOrmInternals(instance, members) : members;
}

/** The members whose names do not start with `_`. */
export function listPublicMembers(instance: Fields): Members {
  return new Map([...listMembers(instance)].filter(([key]) => !key.startsWith('_')));
}

export function isMethod(member: PropertyDescriptor): boolean {
  return typeof member.value === 'function';
}

/** Whether a key has its value from a prototype, as an unset field of a protobuf message does. */
export function inheritsData(object: Fields, key: PropertyKey): boolean {
  let holder: Fields | null = object;
  while (holder && !Object.hasOwn(holder, key)) holder = Object.getPrototypeOf(holder);
  if (!holder || holder === object) return false;
  return 'value' in (Object.getOwnPropertyDescriptor(holder, key) as PropertyDescriptor);
}

function withoutOrmInternals(row: Fields, members: Members): Members {
  // The ORM's base class is the first to define `toJSON`. A model's own accessors lie nearer.
  const prototypes = listPrototypes(row);
  const baseIndex = prototypes.map((each) => Object.hasOwn(each, 'toJSON')).lastIndexOf(true);
  const modelLayers = [row, ...prototypes.slice(0, Math.max(baseIndex, 0))];
  const isModelAccessor = (key: string, member: PropertyDescriptor): boolean =>
    !!member.get && !key.startsWith('$') && modelLayers.some((each) => Object.hasOwn(each, key));
  const kept = new Map(
    [...members].filter(([key, member]) => isMethod(member) || isModelAccessor(key, member)),
  );
  // Sequelize has no accessor for an included row, or for a column that a query computed.
  const loaded = getOwn(row, 'dataValues');
  for (const [key, value] of isPlainObject(loaded) ? Object.entries(loaded) : []) {
    if (!kept.has(key)) kept.set(key, { value });
  }
  return kept;
}
