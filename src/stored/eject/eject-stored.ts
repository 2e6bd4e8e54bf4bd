import { detectFormat } from '../detect-format.js';
import { assertJmapOptions } from '../load-stored.js';
import type { SchemorferOptions } from '../options.js';
import { ejectJmap } from './eject-jmap.js';
import { ejectSchemorfer } from './eject-schemorfer.js';

/** Prints a mapping in either format as a TypeScript module that gives the same results. */
export function ejectStored(
  mapping: unknown,
  options: Omit<SchemorferOptions, 'functions'> = {},
): string {
  if (detectFormat(mapping) === 'schemorfer') return ejectSchemorfer(mapping, options);
  assertJmapOptions(options);
  return ejectJmap(mapping);
}
