// Prints what is added to a definition that the file has.

import type { CommaList } from '../model/code.js';
import { type SourceFile, WAYS } from '../model/definition.js';
import { type Insertion, insertAt, type Piece } from '../model/insertion.js';
import { readIndent, readLine, startsLine } from '../model/lines.js';
import { append, appendBreaking, isOneToALine } from './append.js';
import { LINE_WIDTH } from './layout.js';
import { printInto, printOption, printOptions } from './options.js';
import { type Printer, printKind, useLibrary } from './printer.js';
import { printRules } from './rules.js';

export function printAdditions(file: SourceFile, printer: Printer): Insertion[] {
  // Printing the rules shows which names of the kit they need.
  const rules = addRules(file, printer);
  return [
    ...addAnnotation(printer),
    ...printer.kit.printMissing(file),
    ...rules,
    ...addInto(file, printer),
  ];
}

function addAnnotation(printer: Printer): Insertion[] {
  const { filling, plan } = printer;
  const { annotationAt, typeArguments } = filling.definition.site;
  if (!plan.annotated.has(filling) || annotationAt === undefined) return [];
  const text = `: ${useLibrary(printKind(filling), 'type', printer)}<${typeArguments.join(', ')}>`;
  return insertAt(annotationAt, [{ text, origin: { kind: 'head', filling } }]);
}

function addRules(file: SourceFile, printer: Printer): Insertion[] {
  const { rules, definition } = printer.filling;
  if (rules.length === 0) return [];
  const list = definition.site.rules;
  const items = (indent: string): Piece[] => printRules(printer, indent);
  const keepsLayout = isOneToALine(file, list) || hasRoomInLine(file, list, items(''));
  return keepsLayout ? append(file, list, items) : appendBreaking(file, list, items);
}

/** An empty list always opens up, so that there is a line for each rule to review. */
function hasRoomInLine({ text }: SourceFile, list: CommaList, rules: readonly Piece[]): boolean {
  const added = rules.map((rule) => `, ${rule.text}`).join('');
  return (
    list.lastItem !== undefined && readLine(text, list.end - 1).length + added.length <= LINE_WIDTH
  );
}

function addInto(file: SourceFile, printer: Printer): Insertion[] {
  const { callback, options } = printer.filling.definition.site;
  if (!options) {
    const isOwnLine = startsLine(file.text, callback.start);
    const separator = isOwnLine ? file.style.lineEnd + readIndent(file.text, callback.start) : ' ';
    const pieces = printOptions(printer);
    return insertAt(callback.end, pieces.length > 0 ? [`,${separator}`, ...pieces] : []);
  }
  const { isPair } = printer.filling.definition;
  const outer: Piece[] = [];
  const inner: Insertion[] = [];
  for (const way of WAYS) {
    const ownList = isPair ? options.ways[way] : undefined;
    const option = ownList ? printInto(way, printer) : printOption(way, printer);
    if (option && ownList) inner.push(...append(file, ownList, () => [option]));
    else if (option) outer.push(option);
  }
  return outer.length > 0 ? [...inner, ...append(file, options.list, () => outer)] : inner;
}
