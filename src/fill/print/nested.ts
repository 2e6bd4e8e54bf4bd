// Prints a new nested converter, above the statement of the definition that first needs it.

import type { SourceFile } from '../model/definition.js';
import { type Insertion, insertAt, type Piece } from '../model/insertion.js';
import { findStartWithComments, readIndent, startsLine } from '../model/lines.js';
import { printList } from './layout.js';
import { printOptions } from './options.js';
import { type Printer, printKind, useLibrary } from './printer.js';
import { printRules } from './rules.js';
import { printType } from './types.js';

export function printNested({ text, style }: SourceFile, printer: Printer): Insertion[] {
  const { filling, kit } = printer;
  const at = findStartWithComments(text, filling.definition.scope.after);
  const indent = readIndent(text, at);
  const { lineEnd } = style;

  const rules = printRules(printer, indent + style.indent);
  const lines = rules.flatMap((rule) => [lineEnd + indent + style.indent, rule, ',']);
  const options = printOptions(printer);
  const callback = `()((${kit.printPattern()}) => `;
  return insertAt(at, [
    startsLine(text, at) ? '' : lineEnd + indent,
    printHead(printer, indent, callback),
    { text: '[', origin: { kind: 'list', filling } },
    ...lines,
    rules.length > 0 ? `${lineEnd}${indent}]` : ']',
    ...(options.length > 0 ? [', ', ...options] : []),
    `)${style.semicolon}${lineEnd}${lineEnd}${indent}`,
  ]);
}

/** All before the list: `const toLine = createConverter<ApiLine, Line>()(({ copy }) => `. */
function printHead(printer: Printer, indent: string, callback: string): Piece {
  const { filling, plan, style } = printer;
  const { definition, name, from, to } = filling;
  const kind = printKind(filling);
  const types = [printType(from.expression, printer), printType(to.expression, printer)];
  if (filling.needsContext) types.push(`${definition.site.context}`);
  const annotation = plan.annotated.has(filling)
    ? `: ${useLibrary(kind, 'type', printer)}<${types.join(', ')}>`
    : '';
  const isSameFactory = filling.isAsync === definition.isAsync;
  const factory = isSameFactory
    ? definition.site.factory
    : useLibrary(`create${kind}`, 'value', printer);
  const layout = { style, indent, after: `${callback}[`, lastComma: '' } as const;
  const call = printList(`const ${name}${annotation} = ${factory}<`, types, '>', layout);
  return { text: call + callback, origin: { kind: 'head', filling } };
}
