import type { Format } from '../formats/format.js';

/**
 * The media types that name each format. A reply carries the one that was asked for, or else the
 * first.
 */
export const MEDIA_TYPES: Readonly<Record<Format, readonly [string, ...string[]]>> = {
  json: ['application/json'],
  ndjson: ['application/x-ndjson', 'application/ndjson', 'application/jsonl'],
  csv: ['text/csv'],
  tsv: ['text/tab-separated-values'],
  yaml: ['application/yaml', 'application/x-yaml', 'text/yaml'],
  xml: ['application/xml', 'text/xml'],
};
