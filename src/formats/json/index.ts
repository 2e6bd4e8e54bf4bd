import type { Syntax } from '../format.js';
import { JsonParser } from './json-parser.js';
import { jsonWriter } from './json-writer.js';
import { JsoncParser } from './jsonc-parser.js';
import { NdjsonParser } from './ndjson-parser.js';
import { allowsMultipleValues } from './options.js';
import { stringify } from './stringify.js';

export function jsonSyntax(): Syntax {
  return {
    parser: (options, limits, sink) => new JsonParser(options, limits, sink),
    writer: jsonWriter,
  };
}

export function jsoncSyntax(): Syntax {
  return {
    parser: (options, limits, sink) => new JsoncParser(options, limits, sink),
    writer: jsonWriter,
  };
}

export function ndjsonSyntax(): Syntax {
  return {
    parser: (options, limits, sink) =>
      allowsMultipleValues(options)
        ? new JsonParser(options, limits, sink)
        : new NdjsonParser(options, limits, sink),
    writer: () => ({ write: (record) => `${stringify(record)}\n`, end: () => '' }),
  };
}
