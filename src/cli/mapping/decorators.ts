import { usesLegacyDecorators } from './tsconfig.js';

/** What a standard decorator reads from its second argument. A legacy one gets a string there. */
const CONTEXT_KEYS = ['kind', 'name', 'static', 'private', 'access', 'addInitializer', 'metadata'];

/**
 * jiti calls every decorator in the legacy way, with `(target, key, descriptor)`. A standard one
 * expects `(value, context)`, and would do the wrong thing in silence. The two are written alike,
 * so unless the tsconfig says which they are, this refuses one that behaves as a standard one.
 */
export function guardDecorator(decorator: unknown, file: string): unknown {
  if (typeof decorator !== 'function' || usesLegacyDecorators(file)) return decorator;
  const refuse = (cause?: unknown): never => {
    throw new Error(
      `${file} has a standard decorator, and only legacy ones can be run: ` +
        'compile the mapping with tsc and name the JavaScript, ' +
        'or set experimentalDecorators in tsconfig.json if it is a legacy one',
      { cause },
    );
  };

  return (...args: unknown[]) => {
    const [target, key] = args;
    if (key === undefined) {
      // On a class, the two kinds differ only if the missing context is read.
      try {
        return decorator(...args);
      } catch (error) {
        if (error instanceof TypeError && decorator.length === 2) refuse(error);
        throw error;
      }
    }
    const result = trapContextReads(key, () => decorator(...args), refuse);
    // A legacy decorator of a member gives a descriptor or nothing.
    return typeof result === 'function' || result === target ? refuse() : result;
  };
}

/**
 * Runs a decorator, and calls `onRead` if it takes the key for a context. The key must stay a
 * primitive for a legacy decorator, so the getters stand on its prototype for this one call.
 */
function trapContextReads(key: unknown, run: () => unknown, onRead: () => never): unknown {
  const prototype = Object.getPrototypeOf(key);
  const names = CONTEXT_KEYS.filter((name) => !(name in prototype));
  function get(this: unknown): undefined {
    return this === key ? onRead() : undefined;
  }
  for (const name of names) Reflect.defineProperty(prototype, name, { get, configurable: true });
  try {
    return run();
  } finally {
    for (const name of names) Reflect.deleteProperty(prototype, name);
  }
}

interface FieldDescriptor {
  readonly initializer?: ((this: object) => unknown) | null;
}

/**
 * The first value of a decorated field. Babel has no descriptor for one that became an accessor.
 */
export function initializeField(descriptor: FieldDescriptor | null, instance: object): unknown {
  if (descriptor) return descriptor.initializer?.call(instance);
  throw new Error('a decorator that replaces a field cannot be run: compile the mapping with tsc');
}
