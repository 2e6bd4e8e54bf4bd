import type * as Saxes from 'saxes';
import type { Syntax } from '../format.js';
import { XmlParser } from './xml-parser.js';
import { xmlWriter } from './xml-writer.js';

export function xmlSyntax(library: typeof Saxes): Syntax {
  return {
    parser: (options, limits, sink) =>
      new XmlParser(new library.SaxesParser(), options, limits, sink),
    writer: xmlWriter,
  };
}
