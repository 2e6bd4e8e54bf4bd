import type { Context } from '../converter/types/define.js';
import type { RulesTooEarly } from '../converter/types/first-call.js';
import type { Pair } from '../converter/types/pair.js';
import { definePair } from './define-pair.js';
import type { DefinePair } from './types/define-pair.js';
import type { PairKit } from './types/pair-kit.js';

/**
 * Makes both directions of a mapping from one definition. The compiler proves each of them
 * complete.
 *
 * @example
 * ```ts
 * import { createPair } from 'mapwright/strict';
 *
 * type ApiUser = { id: number; address: { city: string } };
 * type User = { id: number; city: string };
 *
 * const user = createPair<ApiUser, User>()(({ copy, field }) => [
 *   copy('id'),
 *   field('city', 'address.city'),
 * ]);
 * user.reverse({ id: 1, city: 'Oslo' }); // => { id: 1, address: { city: 'Oslo' } }
 * ```
 */
export function createPair<Wire, Domain, Ctx extends Context = undefined>(
  ...given: RulesTooEarly<PairKit<Wire, Domain, Ctx>>
): Pair<Wire, Domain, Ctx>;
export function createPair<Wire, Domain, Ctx extends Context = undefined>(): DefinePair<
  Wire,
  Domain,
  Ctx,
  false
>;
export function createPair(): unknown {
  return definePair();
}
