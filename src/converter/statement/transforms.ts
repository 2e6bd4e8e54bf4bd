import { readDecimal } from '../../core/decimal-text.js';
import { builtInTag } from '../../util/brands.js';
import { readIsoDate } from '../../util/calendar.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import type { Nil } from '../../util/type-tools.js';
import type { GenericObject } from './types.js';

type Text<T> = T extends string ? string : T;

function changeText<T>(value: T, change: (text: string) => string): Text<T> {
  return (typeof value === 'string' ? change(value) : value) as Text<T>;
}

function toFloat(value: string | number | Nil): number | undefined {
  if (typeof value === 'string') return readDecimal(value.trim());
  return Number.isFinite(value) ? (value as number) : undefined;
}

function toInteger(value: string | number | Nil): number | undefined {
  const number = toFloat(value);
  if (number === undefined) return undefined;
  if (typeof value === 'number') return Math.floor(number);
  // Past the safe range, the number is no longer the one that the text names.
  const integer = Math.trunc(number);
  return Number.isSafeInteger(integer) ? integer : undefined;
}

function toBoolean(value: unknown): boolean {
  if (typeof value === 'string') return /^(?:true|yes|1)$/i.test(value);
  if (typeof value === 'number' || typeof value === 'bigint') return Boolean(value);
  return value === true;
}

function toISODate(value: Date | string | number | Nil): string | undefined {
  if (typeof value === 'string') {
    const date = readIsoDate(value.trim());
    if (date) return date.toISOString();
    // An HTTP date is read only if it prints back as it came.
    if (new Date(value).toUTCString() !== value) return undefined;
  } else if (typeof value !== 'number' && builtInTag(value) !== 'Date') {
    return undefined;
  }
  const date = new Date(value as Date | string | number);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

/**
 * Small value conversions for the statement form. The text ones pass `null` through, `toBoolean`
 * gives `false` for what it cannot read, and the others give `undefined`.
 *
 * @example
 * ```ts
 * import { transforms } from 'mapwright';
 *
 * transforms.toInteger('12'); // => 12
 * transforms.toInteger('12abc'); // => undefined
 * transforms.joinArray('/')(['a', 'b']); // => 'a/b'
 * ```
 */
export const transforms = {
  toUpperCase: <T extends string | Nil>(value: T): Text<T> =>
    changeText(value, (text) => text.toUpperCase()),
  toLowerCase: <T extends string | Nil>(value: T): Text<T> =>
    changeText(value, (text) => text.toLowerCase()),
  trim: <T extends string | Nil>(value: T): Text<T> => changeText(value, (text) => text.trim()),
  toInteger,
  toFloat,
  toBoolean,
  toISODate,
  pick:
    (keys: readonly string[]) =>
    (object: GenericObject | Nil): GenericObject | undefined => {
      if (!isObject(object)) return undefined;
      // A class's getters count, but not what every object inherits.
      const held = keys.filter((key) =>
        key in Object.prototype ? Object.hasOwn(object, key) : key in object,
      );
      return Object.fromEntries(held.map((key) => [key, object[key]]));
    },
  omit:
    (keys: readonly string[]) =>
    (object: GenericObject | Nil): GenericObject | undefined =>
      isObject(object)
        ? Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)))
        : undefined,
  defaultValue:
    <T>(fallback: T) =>
    (value: T | Nil): T =>
      value ?? clone(fallback),
  mapArray:
    <Item, Out>(fn: (item: Item, index: number) => Out) =>
    (items: readonly Item[] | Nil): Out[] | undefined =>
      Array.isArray(items) ? items.map(fn) : undefined,
  filterArray:
    <Item>(test: (item: Item, index: number) => boolean) =>
    (items: readonly Item[] | Nil): Item[] | undefined =>
      Array.isArray(items) ? items.filter(test) : undefined,
  joinArray:
    (separator = ',') =>
    (items: readonly unknown[] | Nil): string | undefined =>
      Array.isArray(items) ? items.join(separator) : undefined,
};
