// Prints insertions as a unified diff, which `git apply` and `patch -p1` take. The insertions say
// which lines change, so there is nothing to search for.

import { applyInsertions, type Insertion } from '../model/insertion.js';

const CONTEXT_LINES = 3;

interface Row {
  readonly mark: ' ' | '-' | '+';
  /** With its line end, if it has one. */
  readonly line: string;
}

export function printDiff(name: string, text: string, insertions: readonly Insertion[]): string {
  const rows = listRows(text, insertions);
  const hunks = findHunks(rows).map(([start, end]) => printHunk(rows, start, end));
  return `--- a/${name}\n+++ b/${name}\n${hunks.join('')}`;
}

function splitLines(text: string): string[] {
  return text.match(/[^\n]*\n|[^\n]+/g) ?? [];
}

function listRows(text: string, insertions: readonly Insertion[]): Row[] {
  let start = 0;
  return splitLines(text).flatMap((line) => {
    const lineStart = start;
    start += line.length;
    const end = start === text.length ? Number.POSITIVE_INFINITY : start;
    const own = insertions
      .filter(({ at }) => lineStart <= at && at < end)
      .map((insertion) => ({ ...insertion, at: insertion.at - lineStart }));
    return compareLine(line, splitLines(applyInsertions(line, own)));
  });
}

/** A line that is still there, below some new ones, has not changed. */
function compareLine(old: string, lines: readonly string[]): Row[] {
  const added = lines.map((line): Row => ({ mark: '+', line }));
  if (lines.at(-1) === old) return [...added.slice(0, -1), { mark: ' ', line: old }];
  return [{ mark: '-', line: old }, ...added];
}

/** The ranges of rows to show. Those that touch are joined. */
function findHunks(rows: readonly Row[]): [start: number, end: number][] {
  const hunks: [number, number][] = [];
  rows.forEach(({ mark }, index) => {
    if (mark === ' ') return;
    const start = Math.max(0, index - CONTEXT_LINES);
    const end = Math.min(rows.length, index + CONTEXT_LINES + 1);
    const last = hunks.at(-1);
    if (last && start <= last[1]) last[1] = end;
    else hunks.push([start, end]);
  });
  return hunks;
}

function printHunk(rows: readonly Row[], start: number, end: number): string {
  const printRange = (without: Row['mark']): string => {
    const count = (some: readonly Row[]) => some.filter(({ mark }) => mark !== without).length;
    return `${count(rows.slice(0, start)) + 1},${count(rows.slice(start, end))}`;
  };
  const lines = rows
    .slice(start, end)
    .map(
      ({ mark, line }) =>
        mark + (line.endsWith('\n') ? line : `${line}\n\\ No newline at end of file\n`),
    );
  return `@@ -${printRange('+')} +${printRange('-')} @@\n${lines.join('')}`;
}
