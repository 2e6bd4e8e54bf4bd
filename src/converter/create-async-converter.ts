import { ASYNC } from './async-timing.js';
import { defineConverter } from './define-converter.js';
import type { AsyncConverter } from './types/converter.js';
import type { Context, DefineConverter } from './types/define.js';
import type { KitFor, RulesTooEarly } from './types/first-call.js';
import type { IfInferred, Inferred, StartInferring } from './types/inferred/define.js';

/**
 * Makes an async converter whose target is inferred from its rules.
 *
 * @example
 * ```ts
 * import { createAsyncConverter } from 'mapwright/strict';
 *
 * const present = createAsyncConverter<{ id: number; name: string }>()(({ copy, field }) => [
 *   copy('id'),
 *   field('size', 'name', async (name) => name.length),
 * ]);
 * await present({ id: 1, name: 'root' }); // => { id: 1, size: 4 }
 * ```
 */
export function createAsyncConverter<
  From = Inferred,
  To = Inferred,
  Ctx extends Context = undefined,
>(this: IfInferred<From, To>): StartInferring<From, Ctx, true>;
/** Does not compile: the rules go in a second call. */
export function createAsyncConverter<From, To = never, Ctx extends Context = undefined>(
  ...given: RulesTooEarly<KitFor<From, To, Ctx>>
): AsyncConverter<From, To, Ctx>;
/**
 * Makes a converter whose rules may give promises. It awaits them one by one, in the order written.
 *
 * @example
 * ```ts
 * import { createAsyncConverter } from 'mapwright/strict';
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
>;
export function createAsyncConverter(): unknown {
  return defineConverter(ASYNC);
}
