import type { Converter } from '../converter/types/converter.js';
import { misuse } from '../core/issues.js';
import { formatOf } from './format-of.js';
import { fromJmap } from './jmap/from-jmap.js';
import type { SchemorferOptions } from './options.js';
import { fromSchemorfer } from './schemorfer/from-schemorfer.js';

/** Makes the converter of a mapping in either format. The issues of what it throws have the place in the file. */
export function loadStored(
  mapping: unknown,
  options: SchemorferOptions = {},
): Converter<unknown, unknown> {
  if (formatOf(mapping) === 'schemorfer') return fromSchemorfer(mapping, options);
  assertJmapOptions(options);
  return fromJmap(mapping, options);
}

export function assertJmapOptions({
  keepNulls = true,
  mergeUnmapped = false,
}: SchemorferOptions): void {
  if (keepNulls !== true || mergeUnmapped !== false) {
    throw misuse(
      'keepNulls and mergeUnmapped are options of a Schemorfer map, and this is a .jmap file',
    );
  }
}
