import { generate as generateScript } from './codegen/generate.js';

export type Bind = (value: unknown) => string;

/** Compiles the function expression that `write` gives. */
export function generate<F>(write: (bind: Bind) => string): F | undefined {
  return generateScript<F>(
    'code',
    (scope) => `return ${write((value) => scope.bind('given', value))}`,
  );
}
