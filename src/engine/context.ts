import { builtInTag } from '../util/brands.js';
import { type Fields, isObject, isPlainObject } from '../util/objects.js';
import { hasPrivateState } from '../util/value-kind.js';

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
  const ctx: Fields = Object.setPrototypeOf({ ...base }, Object.getPrototypeOf(base));
  for (const key of lacking) ctx[key] = option[key];
  const isCopyable = isPlain || (builtInTag(base) === 'Object' && !hasPrivateState(base));
  return isCopyable ? ctx : viewOf(base, ctx, lacking);
}

/**
 * The methods of a `Map`, or of a class with private fields, work on the instance alone. So every
 * key but the filled ones leads there.
 */
function viewOf(instance: Fields, copy: Fields, filled: readonly PropertyKey[]): Fields {
  const holderOf = (key: PropertyKey): Fields => (filled.includes(key) ? copy : instance);
  return new Proxy(copy, {
    get(_copy, key) {
      const value = holderOf(key)[key];
      const isMethod =
        typeof value === 'function' && key !== 'constructor' && !Object.hasOwn(copy, key);
      return isMethod ? value.bind(instance) : value;
    },
    set: (_copy, key, value) => Reflect.set(holderOf(key), key, value),
  });
}
