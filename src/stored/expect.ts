import { assertKnownKeys } from '../core/assert-options.js';
import type { ConverterError } from '../core/error.js';
import { describeKind, type Keys, refusal } from '../core/issues.js';
import { describeChoices } from '../util/constants.js';
import { type Fields, isPlainObject } from '../util/objects.js';
import { MAX_NAME_LENGTH } from './limits.js';

/** Makes the error for a mistake at a place in a mapping file. */
export function malformed(message: string, at: Keys): ConverterError {
  return refusal(message, 'INVALID_FIELD', at);
}

export function wrongKindAt(expected: string, value: unknown, at: Keys): ConverterError {
  return malformed(`expected ${expected}, but got ${describeKind(value)}`, at);
}

/** With `known`, any other key is refused. */
export function expectObject(value: unknown, at: Keys, known?: readonly string[]): Fields {
  if (!isPlainObject(value)) throw wrongKindAt('an object', value, at);
  if (known) {
    assertKnownKeys(value, known, (key) =>
      malformed(`is an unknown keyword: ${describeChoices(known)}`, [...at, key]),
    );
  }
  return value;
}

export function expectList(value: unknown, at: Keys): unknown[] {
  if (!Array.isArray(value)) throw wrongKindAt('an array', value, at);
  return value;
}

export function expectText(value: unknown, at: Keys): string {
  if (typeof value !== 'string') throw wrongKindAt('text', value, at);
  return value;
}

export function expectChoice<Choice extends string>(
  value: unknown,
  at: Keys,
  choices: readonly Choice[],
): Choice {
  if (!choices.includes(value as Choice)) throw malformed(describeChoices(choices), at);
  return value as Choice;
}

/** The name of a field in the source or the target. */
export function expectName(value: unknown, at: Keys): string {
  const name = expectText(value, at);
  if (!name) throw malformed('a name cannot be empty', at);
  if (name === '__proto__') throw malformed('a name cannot be __proto__', at);
  if (name.length > MAX_NAME_LENGTH) {
    throw malformed(`a name cannot be longer than ${MAX_NAME_LENGTH} characters`, at);
  }
  return name;
}
