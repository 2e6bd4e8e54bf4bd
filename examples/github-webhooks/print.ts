import { inspect } from 'node:util';

const COLUMN_WIDTH = 48;

export function printHeading(title: string): void {
  console.log(`\n${title}\n${'─'.repeat(title.length)}`);
}

export function printCounts(counts: Record<string, number>): void {
  for (const [label, count] of Object.entries(counts))
    console.log(`${String(count).padStart(5)}  ${label}`);
}

/** Prints two values in columns, cutting lines that are too long. */
export function printSideBySide(left: unknown, right: unknown): void {
  const [leftLines, rightLines] = [linesOf(left), linesOf(right)];
  for (let row = 0; row < Math.max(leftLines.length, rightLines.length); row++) {
    console.log(
      `${(leftLines[row] ?? '').padEnd(COLUMN_WIDTH)} │ ${rightLines[row] ?? ''}`.trimEnd(),
    );
  }
}

function linesOf(value: unknown): string[] {
  return inspect(value, { depth: null, breakLength: COLUMN_WIDTH })
    .split('\n')
    .map((line) => (line.length > COLUMN_WIDTH ? `${line.slice(0, COLUMN_WIDTH - 1)}…` : line));
}
