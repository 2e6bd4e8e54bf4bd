import { ASYNC } from '../converter/async-timing.js';
import { defineConverter } from '../converter/define-converter.js';
import type { AsyncConverter, Converter } from '../converter/types/converter.js';
import type { Context, DefineConverter } from '../converter/types/define.js';
import type { KitFor, RulesTooEarly } from '../converter/types/first-call.js';
import type { IfInferred, Inferred, StartInferring } from '../converter/types/inferred/define.js';
import type { Kit as RootKit } from '../converter/types/kit.js';
import { definitionError } from '../core/issues.js';

/**
 * Makes a converter whose target is inferred from its rules.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 *
 * const present = createConverter<{ id: number; name: string }>()(({ copy, field }) => [
 *   copy('id'),
 *   field('size', 'name', (name) => name.length),
 * ]);
 * present({ id: 1, name: 'root' }); // => { id: 1, size: 4 }
 * ```
 */
export function createConverter<From = Inferred, To = Inferred, Ctx extends Context = undefined>(
  this: IfInferred<From, To>,
): StartInferring<From, Ctx, false>;
/** Does not compile: the rules go in a second call. */
export function createConverter<From, To = never, Ctx extends Context = undefined>(
  ...given: RulesTooEarly<KitFor<From, To, Ctx>>
): Converter<From, To, Ctx>;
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
>;
export function createAsyncConverter(): unknown {
  return defineConverter(ASYNC);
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
