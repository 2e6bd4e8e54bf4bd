import { createRequire } from 'node:module';
import type { Format, Syntax } from '../formats/format.js';
import { SYNTAXES } from '../formats/load-syntax.js';
import { formatOf } from './format-of.js';

/** Loads a format's library at once, for the functions that give no promise. */
export function requireSyntax(format: Format): Syntax {
  const { library, make } = SYNTAXES[formatOf(format)];
  return make((library && createRequire(import.meta.url)(library.name)) as never);
}
