import { ASYNC } from './async-timing.js';
import { defineConverter } from './define-converter.js';
import type { Context, DefineConverter } from './types/define.js';

/**
 * Makes a converter whose rules may give promises. It awaits them one by one, in the order written.
 *
 * @example
 * ```ts
 * import { createAsyncConverter } from 'mapwright';
 *
 * const findName = async (id: number) => `user ${id}`;
 * const toPost = createAsyncConverter<{ author_id: number }, { author: string }>()(({ field }) => [
 *   field('author', 'author_id', findName),
 * ]);
 * await toPost({ author_id: 7 }); // => { author: 'user 7' }
 * ```
 */
export function createAsyncConverter<From, To, Ctx extends Context = undefined>(): DefineConverter<
  From,
  To,
  Ctx,
  true
> {
  return defineConverter(ASYNC) as DefineConverter<From, To, Ctx, true>;
}
