import type * as Yaml from 'yaml';
import type { Syntax } from '../format.js';
import { YamlParser } from './yaml-parser.js';
import { yamlWriter } from './yaml-writer.js';

export function yamlSyntax(library: typeof Yaml, heapSize = Number.POSITIVE_INFINITY): Syntax {
  return {
    parser: (options, limits, sink) => new YamlParser(library, options, limits, sink, heapSize),
    writer: yamlWriter,
  };
}
