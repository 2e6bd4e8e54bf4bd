import { type Fields, isPlainObject } from '../util/objects.js';
import { malformed, wrongKindAt } from './expect.js';
import { MAX_CHARACTERS, MAX_LEVELS, MAX_VALUES } from './limits.js';

/**
 * Copies a mapping, so that a later change to the caller's does nothing. It must be JSON, and
 * within the limits.
 */
export function copyMapping(mapping: unknown): unknown {
  const at: (string | number)[] = [];
  let values = 0;
  let characters = 0;

  const count = (text: string): string => {
    characters += text.length;
    if (characters > MAX_CHARACTERS) {
      throw malformed(`the mapping has more than ${MAX_CHARACTERS} characters`, []);
    }
    return text;
  };

  const copyChild = (key: string | number, value: unknown): unknown => {
    if (at.push(key) > MAX_LEVELS) {
      throw malformed(`is nested more than ${MAX_LEVELS} levels deep`, at);
    }
    if (key === '__proto__') throw malformed('a name cannot be __proto__', at);
    const result = copy(value);
    at.pop();
    return result;
  };

  const copy = (value: unknown): unknown => {
    if (++values > MAX_VALUES) {
      throw malformed(`the mapping has more than ${MAX_VALUES} values`, []);
    }
    if (typeof value === 'string') return count(value);
    if (value === null || typeof value === 'boolean' || Number.isFinite(value)) return value;
    if (Array.isArray(value)) return Array.from(value, (item, index) => copyChild(index, item));
    if (!isPlainObject(value)) throw wrongKindAt('JSON data', value, at);
    const object: Fields = {};
    for (const key of Object.keys(value)) {
      if (value[key] !== undefined) object[count(key)] = copyChild(key, value[key]);
    }
    return object;
  };

  return copy(mapping);
}
