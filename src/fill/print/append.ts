// Adds items to the end of a list in brackets, laid out as the list is.

import type { CommaList } from '../model/code.js';
import type { SourceFile } from '../model/definition.js';
import { type Insertion, insertAt, type Piece } from '../model/insertion.js';
import { findLineStart, readIndent, skipTrivia, startsLine } from '../model/lines.js';

type Text = Pick<SourceFile, 'text' | 'style'>;

/** Prints the items for the indentation that they will have. */
export type Items = (indent: string) => readonly Piece[];

/** Each item gets a line of its own if the closing bracket has one. */
export function append(file: Text, list: CommaList, items: Items): Insertion[] {
  return isOneToALine(file, list)
    ? appendLines(file, list, items)
    : appendInline(file, list, items);
}

export function isOneToALine({ text }: Text, list: CommaList): boolean {
  return startsLine(text, list.end - 1);
}

/** Gives each item a line of its own, and so the closing bracket too. */
export function appendBreaking(file: Text, list: CommaList, items: Items): Insertion[] {
  const { text, style } = file;
  const outer = readIndent(text, list.start);
  const indent = outer + style.indent;
  const isOneLine = findLineStart(text, list.end - 1) <= list.start;
  const opening = list.lastItem && isOneLine ? [style.lineEnd + indent] : [];
  const lines = items(indent).flatMap((item) => [style.lineEnd + indent, item, ',']);
  return [
    ...insertAt(list.start + 1, opening),
    ...addMissingComma(file, list),
    ...insertAt(findEndOfContent(file, list), lines),
    ...insertAt(list.end - 1, [style.lineEnd + outer]),
  ];
}

function appendLines(file: Text, list: CommaList, items: Items): Insertion[] {
  const { text, style } = file;
  const { lastItem, end } = list;
  const indent =
    lastItem && startsLine(text, lastItem.start)
      ? readIndent(text, lastItem.start)
      : readIndent(text, end - 1) + style.indent;
  const missingComma = addMissingComma(file, list);
  const lines = items(indent).flatMap((item, index, all) => {
    const isBare = index === all.length - 1 && missingComma.length > 0;
    return [indent, item, isBare ? '' : ',', style.lineEnd];
  });
  return [...missingComma, ...insertAt(findLineStart(text, end - 1), lines)];
}

function appendInline(file: Text, list: CommaList, items: Items): Insertion[] {
  const isEmpty = list.end - list.start === 2;
  const pieces = items(readIndent(file.text, list.start)).flatMap((item, index) => [
    index === 0 ? ' ' : ', ',
    item,
  ]);
  return [
    ...addMissingComma(file, list),
    ...insertAt(findEndOfContent(file, list), isEmpty ? [...pieces, ' '] : pieces),
  ];
}

function addMissingComma({ text }: Text, { lastItem }: CommaList): Insertion[] {
  if (!lastItem || text[skipTrivia(text, lastItem.end)] === ',') return [];
  return insertAt(lastItem.end, [',']);
}

/** Before the closing bracket, and before any spaces that pad it. */
function findEndOfContent({ text }: Text, { end }: CommaList): number {
  return text.slice(0, end - 1).trimEnd().length;
}
