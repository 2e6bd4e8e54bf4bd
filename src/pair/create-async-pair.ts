import { ASYNC } from '../converter/async-timing.js';
import type { Context } from '../converter/types/define.js';
import { definePair } from './define-pair.js';
import type { DefinePair } from './types/define-pair.js';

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
export function createAsyncPair<Wire, Domain, Ctx extends Context = undefined>(): DefinePair<
  Wire,
  Domain,
  Ctx,
  true
> {
  return definePair(ASYNC) as DefinePair<Wire, Domain, Ctx, true>;
}
