import { ASYNC } from '../converter/async-timing.js';
import { defineConverter } from '../converter/define-converter.js';
import type { Context, DefineConverter } from '../converter/types/define.js';
import type { Kit as RootKit } from '../converter/types/kit.js';
import { definitionError } from '../core/issues.js';

/**
 * Makes a converter between two types that you already have. The first call takes the types, and
 * the second the rules. A target field that is forgotten, mistyped or leaked is a compile error.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 *
 * type ApiUser = { id: number; user_name: string };
 * type User = { id: number; name: string };
 *
 * const toUser = createConverter<ApiUser, User>()(({ copy, field }) => [
 *   copy('id'),
 *   field('name', 'user_name'),
 * ]);
 * toUser({ id: 1, user_name: 'root' }); // => { id: 1, name: 'root' }
 * ```
 */
export function createConverter<From, To, Ctx extends Context = undefined>(): DefineConverter<
  From,
  To,
  Ctx,
  false,
  true
>;
export function createConverter(...given: unknown[]): unknown {
  if (given.length === 0) return defineConverter();
  throw definitionError(
    "the rules go in a second call. The statement form is in 'mapwright' alone",
  );
}

/**
 * Makes a converter whose rules may give promises. It awaits them in the order written.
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
  true,
  true
> {
  return defineConverter(ASYNC) as DefineConverter<From, To, Ctx, true, true>;
}

/**
 * The rule makers that a definition is given. It also types a shared list, which serves any
 * converter whose types extend its own. `Seen` is the target as `post` and `add` see it.
 *
 * @example
 * ```ts
 * import type { Kit } from 'mapwright/strict';
 *
 * const keyed = ({ copy }: Kit<{ id: number }, { id: number }>) => [copy('id')] as const;
 * ```
 */
export type Kit<From, To, Ctx = undefined, Seen = To> = RootKit<From, To, Ctx, Seen, true>;
