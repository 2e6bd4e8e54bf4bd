import { ASYNC } from '../converter/async-timing.js';
import type { Context } from '../converter/types/define.js';
import type { RulesTooEarly } from '../converter/types/first-call.js';
import type { AsyncPair, Pair } from '../converter/types/pair.js';
import { definePair } from '../pair/define-pair.js';
import type { DefinePair } from '../pair/types/define-pair.js';
import type { PairKit as RootPairKit } from '../pair/types/pair-kit.js';

/**
 * Makes both directions of a mapping from one definition. The compiler proves each of them
 * complete.
 *
 * @example
 * ```ts
 * import { createPair } from 'mapwright/strict';
 *
 * const user = createPair<{ user_id: number }, { id: number }>()(({ field }) => [
 *   field('id', 'user_id'),
 * ]);
 * user.reverse({ id: 1 }); // => { user_id: 1 }
 * ```
 */
export function createPair<Wire, Domain, Ctx extends Context = undefined>(
  ...given: RulesTooEarly<PairKit<Wire, Domain, Ctx>>
): Pair<Wire, Domain, Ctx>;
export function createPair<Wire, Domain, Ctx extends Context = undefined>(): DefinePair<
  Wire,
  Domain,
  Ctx,
  false,
  true
>;
export function createPair(): unknown {
  return definePair();
}

/**
 * Makes a pair whose rules may give promises. Both directions always give one.
 *
 * @example
 * ```ts
 * import { createAsyncPair } from 'mapwright/strict';
 *
 * const user = createAsyncPair<{ id: number }, { id: number }>()(({ copy }) => [copy('id')]);
 * await user.reverse({ id: 1 }); // => { id: 1 }
 * ```
 */
export function createAsyncPair<Wire, Domain, Ctx extends Context = undefined>(
  ...given: RulesTooEarly<PairKit<Wire, Domain, Ctx>>
): AsyncPair<Wire, Domain, Ctx>;
export function createAsyncPair<Wire, Domain, Ctx extends Context = undefined>(): DefinePair<
  Wire,
  Domain,
  Ctx,
  true,
  true
>;
export function createAsyncPair(): unknown {
  return definePair(ASYNC);
}

/**
 * The rule makers that the definition of a pair is given. It also types a shared list of its rules.
 *
 * @example
 * ```ts
 * import type { PairKit } from 'mapwright/strict';
 *
 * const keyed = ({ copy }: PairKit<{ id: number }, { id: number }>) => [copy('id')] as const;
 * ```
 */
export type PairKit<
  Wire,
  Domain,
  Ctx = undefined,
  SeenDomain = Domain,
  SeenWire = Wire,
> = RootPairKit<Wire, Domain, Ctx, SeenDomain, SeenWire, true>;
