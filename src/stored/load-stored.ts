import type { Converter } from '../converter/types/converter.js';
import { definitionError } from '../core/issues.js';
import { detectFormat } from './detect-format.js';
import { fromJmap } from './jmap/from-jmap.js';
import type { SchemorferOptions } from './options.js';
import { fromSchemorfer } from './schemorfer/from-schemorfer.js';

/**
 * Makes the converter of a mapping in either format. The issues of what it throws have the place in
 * the file.
 */
export function loadStored(
  mapping: unknown,
  options: SchemorferOptions = {},
): Converter<unknown, unknown> {
  if (detectFormat(mapping) === 'schemorfer') return fromSchemorfer(mapping, options);
  assertJmapOptions(options);
  return fromJmap(mapping, options);
}

export function assertJmapOptions({
  keepNulls = true,
  mergeUnmapped = false,
}: SchemorferOptions): void {
  if (keepNulls !== true || mergeUnmapped !== false) {
    throw definitionError(
      'keepNulls and mergeUnmapped are options of a Schemorfer map, and this is a .jmap file',
    );
  }
}
