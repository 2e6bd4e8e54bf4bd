import type { Invocation } from '../command.js';

/** The inputs of a command. With none named, it is standard input. */
export function inputsOf({ inputs }: Invocation): readonly string[] {
  return inputs.length ? inputs : ['-'];
}
