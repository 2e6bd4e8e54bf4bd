import type { InputFormat, Syntax } from '../formats/format.js';
import { SYNTAXES } from '../formats/load-syntax.js';
import { chooseFormat } from './choose-format.js';
import { readHeapSize } from './heap-size.js';
import { requireLibrary } from './require-library.js';

/** Loads a format's library at once, for the functions that give no promise. */
export function requireSyntax(format: InputFormat): Syntax {
  const { library, make } = SYNTAXES[chooseFormat(format)];
  return make((library && requireLibrary(library.name)) as never, readHeapSize());
}
