import { joinDirections } from '../converter/directions.js';
import type { Pair } from '../converter/types/pair.js';
import type { OwnStep } from '../core/shape.js';

/**
 * Makes a pair that bears its name, as do both its directions, so that an explanation of a plan can
 * show it.
 */
export function namedPair<Wire, Domain>(
  name: string,
  forward: (value: Wire) => Domain,
  reverse: (value: Domain) => Wire,
): Pair<Wire, Domain> {
  const pair = joinDirections(forward as OwnStep, reverse as OwnStep);
  for (const step of [pair, pair.forward, pair.reverse]) {
    Object.defineProperty(step, 'name', { value: name });
  }
  return pair as unknown as Pair<Wire, Domain>;
}
