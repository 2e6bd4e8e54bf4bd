import { ASYNC } from '../converter/async-timing.js';
import type { Context } from '../converter/types/define.js';
import type { RulesTooEarly } from '../converter/types/first-call.js';
import type { AsyncPair } from '../converter/types/pair.js';
import { definePair } from './define-pair.js';
import type { DefinePair } from './types/define-pair.js';
import type { PairKit } from './types/pair-kit.js';

/**
 * Makes a pair whose rules may give promises. Both directions await them in the order written.
 *
 * @example
 * ```ts
 * import { codec, createAsyncPair } from 'mapwright/strict';
 *
 * const sealed = codec(
 *   async (text: string) => text.slice(1),
 *   async (secret: string) => `#${secret}`,
 * );
 * const login = createAsyncPair<{ sealed: string }, { secret: string }>()(({ field }) => [
 *   field('secret', 'sealed', sealed),
 * ]);
 * await login.reverse({ secret: 'a' }); // => { sealed: '#a' }
 * ```
 */
export function createAsyncPair<Wire, Domain, Ctx extends Context = undefined>(
  ...given: RulesTooEarly<PairKit<Wire, Domain, Ctx>>
): AsyncPair<Wire, Domain, Ctx>;
export function createAsyncPair<Wire, Domain, Ctx extends Context = undefined>(): DefinePair<
  Wire,
  Domain,
  Ctx,
  true
>;
export function createAsyncPair(): unknown {
  return definePair(ASYNC);
}
