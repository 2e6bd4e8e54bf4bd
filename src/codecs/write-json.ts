import { kindOf, refusal } from '../core/issues.js';
import { isObject, isPlainObject, MAX_DEPTH } from '../core/objects.js';

/** Writes what `JSON.stringify` does, but keeps the sign of zero and refuses whatever that would drop or change. */
export function writeJson(root: unknown): string {
  const path: (string | number)[] = [];
  const ancestors: object[] = [];
  const refuse = (message: string): never => {
    throw refusal(message, 'FIELD_CONVERSION', path);
  };

  const writeAt = (key: string | number, value: unknown): string => {
    path.push(key);
    const text = write(value);
    path.pop();
    return text;
  };

  const writeContainer = (value: object): string => {
    if (Array.isArray(value)) return `[${Array.from(value, (item, index) => writeAt(index, item)).join()}]`;
    if (!isPlainObject(value)) return refuse('JSON cannot hold an instance of a class');
    if (Object.getOwnPropertySymbols(value).some((key) => Object.prototype.propertyIsEnumerable.call(value, key))) {
      return refuse('JSON cannot hold a key that is a symbol');
    }
    const members = Object.keys(value).map((key) => `${JSON.stringify(key)}:${writeAt(key, value[key])}`);
    return `{${members.join()}}`;
  };

  const write = (value: unknown): string => {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return JSON.stringify(value);
    if (typeof value === 'number') {
      if (!Number.isFinite(value)) return refuse('JSON cannot hold a number that is not finite');
      return Object.is(value, -0) ? '-0' : `${value}`;
    }
    if (!isObject(value)) return refuse(`JSON cannot hold ${kindOf(value)}`);
    if (ancestors.includes(value)) return refuse('JSON cannot hold a cycle');
    if (ancestors.push(value) > MAX_DEPTH) return refuse(`is nested more than ${MAX_DEPTH} levels deep`);
    const text = writeContainer(value);
    ancestors.pop();
    return text;
  };

  return write(root);
}
