import { builtInTag } from '../../core/brands.js';
import { kindOf, refusal } from '../../core/issues.js';
import { type Fields, isObject, MAX_DEPTH } from '../../core/objects.js';

/** Writes JSON that holds the value exactly, or refuses it with the path of what JSON cannot hold. */
export function stringify(value: unknown, indent?: string): string {
  return isOrdinary(value, 0) ? JSON.stringify(value, undefined, indent) : withCare(value, indent ?? '');
}

/** Deeper values are left to the walk that knows its ancestors, so a cycle is never followed far. */
const ORDINARY_DEPTH = 32;

/** Whether `JSON.stringify` would write all of the value, and change none of it. */
function isOrdinary(value: unknown, depth: number): boolean {
  if (typeof value === 'number') return value === 0 ? 1 / value > 0 : Math.abs(value) <= Number.MAX_SAFE_INTEGER;
  if (typeof value !== 'object') return typeof value === 'string' || typeof value === 'boolean';
  if (value === null) return true;
  if (depth === ORDINARY_DEPTH) return false;
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) if (!isOrdinary(value[index], depth + 1)) return false;
    return true;
  }
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== Object.prototype) return prototype === Date.prototype && !Number.isNaN((value as Date).getTime());
  for (const key in value) {
    const member = (value as Fields)[key];
    if (typeof member !== 'string' && member !== undefined && !isOrdinary(member, depth + 1)) return false;
  }
  return true;
}

function withCare(root: unknown, indent: string): string {
  const path: (string | number)[] = [];
  const ancestors: object[] = [];
  const refuse = (what: string): never => {
    throw refusal(`JSON cannot hold ${what}`, 'FIELD_CONVERSION', path);
  };

  const writeAt = (key: string | number, value: unknown): string => {
    path.push(key);
    const text = write(value);
    path.pop();
    return text;
  };

  const enclose = (open: string, parts: string[], close: string): string => {
    if (!indent || !parts.length) return open + parts.join() + close;
    const margin = `\n${indent.repeat(path.length)}`;
    return open + margin + indent + parts.join(`,${margin}${indent}`) + margin + close;
  };

  const writeObject = (value: Fields): string => {
    const parts: string[] = [];
    if (Array.isArray(value)) {
      for (let index = 0; index < value.length; index++) parts.push(writeAt(index, value[index]));
      return enclose('[', parts, ']');
    }
    const kind = builtInTag(value);
    if (kind === 'Date' && Number.isNaN(Number(value))) return refuse('an invalid Date');
    if (typeof value.toJSON === 'function') return write(value.toJSON());
    if (kind !== 'Object') return refuse(`an object of type ${kind}: convert it first`);
    for (const key of Object.keys(value)) {
      const member = value[key];
      if (member !== undefined) parts.push(JSON.stringify(key) + (indent ? ': ' : ':') + writeAt(key, member));
    }
    return enclose('{', parts, '}');
  };

  const write = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'bigint' || typeof value === 'boolean' || value === null) return `${value}`;
    if (typeof value === 'number') return Number.isFinite(value) ? numberText(value) : refuse('NaN or an infinity');
    if (!isObject(value)) return refuse(kindOf(value));
    if (ancestors.includes(value)) return refuse('a cycle');
    if (ancestors.push(value) > MAX_DEPTH) {
      throw refusal(`is nested more than ${MAX_DEPTH} levels deep`, 'FIELD_CONVERSION', path.slice(0, 10));
    }
    const text = writeObject(value);
    ancestors.pop();
    return text;
  };

  return write(root);
}

/** A number past the safe integers gets an exponent: padded with zeros, it would pass for an exact integer. */
function numberText(value: number): string {
  if (Math.abs(value) > Number.MAX_SAFE_INTEGER) return value.toExponential();
  return Object.is(value, -0) ? '-0' : `${value}`;
}
