import { type Fields, isObject, MAX_DEPTH } from '../util/objects.js';
import { describeKind, refusal } from './issues.js';

/** Throws "JSON cannot hold …" with the path of the value. */
type Refuse = (what: string) => never;

/** What to do with the values that JSON has no plain form for. */
export interface JsonPolicy {
  /** Whether a member that is `undefined` is left out, or else refused. */
  readonly omitsUndefined: boolean;
  /** How many keys of the path to give for a value that is nested too deeply. */
  readonly deepPathLength: number;
  writeNumber(value: number | bigint, refuse: Refuse): string;
  /** Gives the text of an object that is no array, or `undefined` to have its members written. */
  writeInstance(
    value: Fields,
    refuse: Refuse,
    write: (value: unknown) => string,
  ): string | undefined;
}

/**
 * Writes JSON, or refuses the value with the path of what `JSON.stringify` would drop or change.
 */
export function writeJson(root: unknown, policy: JsonPolicy, indent = ''): string {
  const path: (string | number)[] = [];
  const ancestors: object[] = [];
  const colon = indent ? ': ' : ':';
  const refuse: Refuse = (what) => {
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
    const text = policy.writeInstance(value, refuse, write);
    if (text !== undefined) return text;
    for (const key of Object.keys(value)) {
      const member = value[key];
      if (member === undefined && policy.omitsUndefined) continue;
      parts.push(JSON.stringify(key) + colon + writeAt(key, member));
    }
    return enclose('{', parts, '}');
  };

  const write = (value: unknown): string => {
    if (typeof value === 'string') return JSON.stringify(value);
    if (typeof value === 'boolean' || value === null) return `${value}`;
    if (typeof value === 'number' || typeof value === 'bigint') {
      return policy.writeNumber(value, refuse);
    }
    if (!isObject(value)) return refuse(describeKind(value));
    if (ancestors.includes(value)) return refuse('a cycle');
    ancestors.push(value);
    if (ancestors.length > MAX_DEPTH) {
      const start = path.slice(0, policy.deepPathLength);
      throw refusal(`is nested more than ${MAX_DEPTH} levels deep`, 'FIELD_CONVERSION', start);
    }
    const text = writeObject(value);
    ancestors.pop();
    return text;
  };

  return write(root);
}
