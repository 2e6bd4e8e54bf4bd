import type * as Yaml from 'yaml';
import type { Syntax } from '../format.js';
import { yamlParser } from './yaml-parser.js';
import { yamlWriter } from './yaml-writer.js';

export function yamlSyntax(library: typeof Yaml): Syntax {
  return {
    parser: (options, limits, sink) => yamlParser(library, options, limits, sink),
    writer: yamlWriter,
  };
}
