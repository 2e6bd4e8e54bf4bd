import { type Fields, isObject, isPlainObject } from '../util/objects.js';
import { bridgePrivateState } from '../util/private-state.js';

/**
 * The context of one call. What is no object, such as the index from `rows.map(toUser)`, is no
 * context. The option fills what the caller left out, on a copy, so that a hook's writes do not
 * reach the next call.
 */
export function resolveContext(given: unknown, option: Fields | undefined): Fields | undefined {
  if (!option) return isObject(given) ? given : undefined;
  const base = isObject(given) ? given : option;
  const lacking = Object.keys(option).filter((key) => base[key] === undefined);
  const isPlain: boolean = isPlainObject(base);
  if (!lacking.length && !isPlain) return base;
  const bridge = isPlain ? undefined : bridgePrivateState(base);
  const ctx: Fields = { ...base };
  // A setter of the class may take a filled key, unless it would write to the caller's instance.
  if (!bridge) Object.setPrototypeOf(ctx, Object.getPrototypeOf(base));
  for (const key of lacking) ctx[key] = option[key];
  return bridge ? Object.setPrototypeOf(ctx, bridge) : ctx;
}
