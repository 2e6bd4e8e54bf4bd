import { vi } from 'vitest';

/**
 * Runs `action` while watching the global `Function`. Gives its result, each source that was offered for compiling,
 * and each error that compiling threw. With a `refusal`, every attempt throws that, as under a strict CSP.
 */
export function watchFunction(action, refusal?) {
  const sources = [];
  const errors = [];
  const compile = (real, args) => {
    sources.push(args.at(-1));
    try {
      if (refusal) throw refusal;
      return real(...args);
    } catch (error) {
      errors.push(error);
      throw error;
    }
  };
  const real = Function;
  vi.stubGlobal(
    'Function',
    new Proxy(real, { construct: compile, apply: (_, __, args) => compile(real, args) }),
  );
  try {
    return { result: action(), sources, errors };
  } finally {
    vi.stubGlobal('Function', real);
  }
}
