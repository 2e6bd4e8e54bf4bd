import { nullable } from '../converter/helpers/nullable.js';
import { optional } from '../converter/helpers/optional.js';
import type { AsyncPair, Pair } from '../converter/types/pair.js';
import { refusal } from '../core/issues.js';
import { type AwaitablePair, around, innerPair, same } from './around.js';
import { namedPair } from './named-pair.js';

function toDomain(output: unknown, input: unknown): unknown {
  if (input == null) return undefined;
  if (output === undefined) throw refusal('is read as undefined, which would be written back as null');
  return output;
}

function toWire(output: unknown, input: unknown): unknown {
  if (input === undefined) return null;
  if (output == null) throw refusal('would be read back as undefined');
  return output;
}

/**
 * `null` on the wire, and an absent value in the domain. Any other value goes through a pair if one is given.
 *
 * @example
 * ```ts
 * import { integerText, nullAsUndefined } from 'mapwright/codecs';
 *
 * nullAsUndefined(integerText).reverse(undefined); // => null
 * nullAsUndefined(integerText)('7'); // => 7
 * ```
 */
export function nullAsUndefined<Value>(): Pair<Value | null, Value | undefined>;
export function nullAsUndefined<Wire, Domain, Ctx = undefined>(
  pair: Pair<Wire, Domain, Ctx>,
): Pair<Wire | null, Domain | undefined, Ctx>;
export function nullAsUndefined<Wire, Domain, Ctx = undefined>(
  pair: AsyncPair<Wire, Domain, Ctx>,
): AwaitablePair<Wire | null, Domain | undefined, Ctx>;
export function nullAsUndefined(...given: unknown[]): unknown {
  const { forward, reverse } = innerPair(given, 'nullAsUndefined');
  return namedPair(
    'nullAsUndefined',
    around(same, optional(nullable(forward)), toDomain),
    around(same, optional(reverse), toWire),
  );
}
