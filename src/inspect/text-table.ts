import { describe, type ExplainedRule, type Explanation, printable } from './explanation.js';

/** Writes an explanation as one table for each direction. */
export function textTable({ forward, reverse }: Explanation): string {
  return reverse ? `Forward\n${table(forward)}\n\nReverse\n${table(reverse)}` : table(forward);
}

function table(rules: readonly ExplainedRule[]): string {
  const conditional = rules.some(({ when }) => when.length);
  const rows = [['Target', 'Source', 'Rule', conditional ? 'When' : ''], ...rules.map(cellsOf)];
  const widths = [0, 1, 2].map((at) =>
    rows.reduce((most, row) => Math.max(most, row[at]?.length ?? 0), 0),
  );
  return rows
    .map((row) =>
      row
        .map((cell, at) => cell.padEnd(widths[at] ?? 0))
        .join('  ')
        .trimEnd(),
    )
    .join('\n');
}

function cellsOf(rule: ExplainedRule): string[] {
  const { target, sources, when } = rule;
  return [
    target === null ? '-' : target || '(whole target)',
    sources.map((source) => source || '(whole source)').join(', ') || '-',
    describe(rule),
    when.join(' and '),
  ].map(printable);
}
