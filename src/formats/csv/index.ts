import type { Syntax } from '../format.js';
import { CsvParser } from './csv-parser.js';
import { CsvWriter } from './csv-writer.js';
import type { Library } from './regular-rows.js';

export function csvSyntax(library: Library, format: 'csv' | 'tsv'): Syntax {
  const defaultDelimiter = format === 'csv' ? ',' : '\t';
  return {
    parser: (options, limits, sink) =>
      new CsvParser(library, defaultDelimiter, options, limits, sink),
    writer: (options) => new CsvWriter(defaultDelimiter, options),
  };
}
