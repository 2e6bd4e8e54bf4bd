import { readDecimal } from '../../core/decimal-text.js';
import { readIsoDate } from '../../util/calendar.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import type { GenericObject } from './types.js';

type Absent = null | undefined;
type Text<T> = T extends string ? string : T;

function onText<T>(value: T, change: (text: string) => string): Text<T> {
  return (typeof value === 'string' ? change(value) : value) as Text<T>;
}

function toFloat(value: string | number | Absent): number | undefined {
  if (typeof value === 'string') return readDecimal(value.trim());
  return Number.isFinite(value) ? (value as number) : undefined;
}

function toInteger(value: string | number | Absent): number | undefined {
  const number = toFloat(value);
  if (number === undefined) return undefined;
  if (typeof value === 'number') return Math.floor(number);
  // Past the safe range, the number is no longer the one that the text names.
  const whole = Math.trunc(number);
  return Number.isSafeInteger(whole) ? whole : undefined;
}

function toBoolean(value: unknown): boolean {
  if (typeof value === 'string') return /^(?:true|yes|1)$/i.test(value);
  return typeof value === 'number' || typeof value === 'bigint' ? Boolean(value) : value === true;
}

function toISODate(value: Date | string | number | Absent): string | undefined {
  if (typeof value === 'string') {
    const date = readIsoDate(value.trim());
    if (date) return date.toISOString();
    // An HTTP date is read only if it prints back as it came.
    if (new Date(value).toUTCString() !== value) return undefined;
  } else if (typeof value !== 'number' && Object.prototype.toString.call(value) !== '[object Date]')
    return undefined;
  const date = new Date(value as Date | string | number);
  return Number.isNaN(date.getTime()) ? undefined : date.toISOString();
}

/**
 * Small value conversions for the statement form. The text ones pass `null` through, `toBoolean` gives `false` for
 * what it cannot read, and the others give `undefined`.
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
  toUpperCase: <T extends string | Absent>(value: T): Text<T> =>
    onText(value, (text) => text.toUpperCase()),
  toLowerCase: <T extends string | Absent>(value: T): Text<T> =>
    onText(value, (text) => text.toLowerCase()),
  trim: <T extends string | Absent>(value: T): Text<T> => onText(value, (text) => text.trim()),
  toInteger,
  toFloat,
  toBoolean,
  toISODate,
  pick:
    (keys: readonly string[]) =>
    (object: GenericObject | Absent): GenericObject | undefined => {
      if (!isObject(object)) return undefined;
      // A class's getters count, but not what every object inherits.
      const held = keys.filter((key) =>
        key in Object.prototype ? Object.hasOwn(object, key) : key in object,
      );
      return Object.fromEntries(held.map((key) => [key, object[key]]));
    },
  omit:
    (keys: readonly string[]) =>
    (object: GenericObject | Absent): GenericObject | undefined =>
      isObject(object)
        ? Object.fromEntries(Object.entries(object).filter(([key]) => !keys.includes(key)))
        : undefined,
  defaultValue:
    <T>(fallback: T) =>
    (value: T | Absent): T =>
      value ?? clone(fallback),
  mapArray:
    <Item, Out>(fn: (item: Item, index: number) => Out) =>
    (items: readonly Item[] | Absent): Out[] | undefined =>
      Array.isArray(items) ? items.map(fn) : undefined,
  filterArray:
    <Item>(test: (item: Item, index: number) => boolean) =>
    (items: readonly Item[] | Absent): Item[] | undefined =>
      Array.isArray(items) ? items.filter(test) : undefined,
  joinArray:
    (separator = ',') =>
    (items: readonly unknown[] | Absent): string | undefined =>
      Array.isArray(items) ? items.join(separator) : undefined,
};
