import { definitionError } from '../../core/issues.js';
import { clone } from '../../util/clone.js';
import { isObject } from '../../util/objects.js';
import type { ConverterDefinition, FieldFunction, GenericObject } from './types.js';

/**
 * Any value but a function. Naming `unknown` would leave the parameters of field functions untyped.
 */
type Constant = string | number | bigint | boolean | symbol | object | null | undefined;

/**
 * Turns an object of field functions and constants into a definition in the statement form.
 *
 * @example
 * ```ts
 * import { createConverter, objToConverter } from 'mapwright';
 *
 * const definition = objToConverter({ name: (from) => from.user_name, role: 'guest' });
 * const toUser = createConverter(definition);
 * await toUser({ user_name: 'root' }); // => { name: 'root', role: 'guest' }
 * ```
 */
export function objToConverter<From = GenericObject, To = GenericObject, Ctx = GenericObject>(
  fields: Readonly<Record<string, NoInfer<FieldFunction<From, Ctx, To>> | Constant>>,
): ConverterDefinition<From, To, Ctx> {
  if (!isObject(fields)) throw definitionError('objToConverter needs an object');
  const entries = Object.entries(fields);
  const constants = entries.filter(([, value]) => typeof value !== 'function');
  const definition: ConverterDefinition = (field, obj) => {
    for (const [key, value] of entries) {
      if (typeof value === 'function') field(key, value as FieldFunction);
    }
    if (constants.length) obj(() => clone(Object.fromEntries(constants)), false);
  };
  return definition as unknown as ConverterDefinition<From, To, Ctx>;
}
