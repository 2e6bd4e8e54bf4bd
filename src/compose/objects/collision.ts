import type { ConverterError } from '../../core/error.js';
import { type Keys, refusal } from '../../core/issues.js';
import { type Fields, setOwn } from '../../util/objects.js';

/** Makes the error for two keys that would become one. */
export function collisionError(
  first: string,
  second: string,
  name: string,
  parent: Keys = [],
): ConverterError {
  const [firstText, secondText, nameText] = [first, second, name].map((key) => JSON.stringify(key));
  const message =
    first === second
      ? `the key ${firstText} gives ${nameText} twice`
      : `the keys ${firstText} and ${secondText} both become ${nameText}`;
  return refusal(message, 'FIELD_CONVERSION', [...parent, second]);
}

/** Gives a function that writes to `out`, and refuses a name that another key has taken. */
export function createFieldWriter(
  out: Fields,
): (key: string, name: string, value: unknown) => void {
  const origins = new Map<string, string>();
  return (key, name, value) => {
    const first = origins.get(name);
    if (first !== undefined) throw collisionError(first, key, name);
    origins.set(name, key);
    setOwn(out, name, value);
  };
}
