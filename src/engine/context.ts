import { type Fields, isObject, isPlainObject } from '../util/objects.js';

/**
 * The context of one call. What is no object, such as the index from `rows.map(toUser)`, is no
 * context. The option fills what the caller left out, on a copy, so that a hook's writes do not
 * reach the next call.
 */
export function resolveContext(given: unknown, option: Fields | undefined): Fields | undefined {
  if (!option) return isObject(given) ? given : undefined;
  const base = isObject(given) ? given : option;
  const lacking = Object.keys(option).filter((key) => base[key] === undefined);
  // An instance is copied only where it must be: a copy has its methods, but no private fields.
  if (!lacking.length && !isPlainObject(base)) return base;
  const ctx: Fields = Object.setPrototypeOf({ ...base }, Object.getPrototypeOf(base));
  for (const key of lacking) ctx[key] = option[key];
  return ctx;
}
