import { defineConverter } from './define-converter.js';
import { fromStatements } from './statement/from-statements.js';
import type {
  ConverterDefinition,
  ConverterOptions,
  GenericObject,
  StatementConverter,
} from './statement/types.js';
import type { Context, DefineConverter } from './types/define.js';
import type { IfInferred, Inferred, StartInferring } from './types/inferred/define.js';

/**
 * Makes a converter whose target is inferred from its rules.
 *
 * As in a function, a literal is widened unless it ends in `as const`. A generic or overloaded step
 * may give `unknown`: wrap it in an arrow.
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
  false
>;
/**
 * Makes a converter in the statement form, the API of `@doeixd/create-converter`. It is always
 * async, and is not checked for completeness.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright';
 *
 * const toUser = createConverter<{ user_name: string }, { name: string }>((field) => {
 *   field('name', (from) => from.user_name);
 * });
 * await toUser({ user_name: 'root' }); // => { name: 'root' }
 * ```
 */
export function createConverter<From = GenericObject, To = GenericObject, Ctx = GenericObject>(
  definition: ConverterDefinition<From, To, Ctx>,
  options?: ConverterOptions<To, Ctx>,
): StatementConverter<From, To, Ctx>;
export function createConverter(...given: [definition?: unknown, options?: unknown]): unknown {
  if (given.length === 0) return defineConverter();
  return fromStatements(...(given as Parameters<typeof fromStatements>));
}
