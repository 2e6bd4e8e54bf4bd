import {
  describeRule,
  type ExplainedRule,
  type Explanation,
  escapeControls,
} from './explanation.js';

/** Writes an explanation as one table for each direction. */
export function printTables({ forward, reverse }: Explanation): string {
  return reverse
    ? `Forward\n${printTable(forward)}\n\nReverse\n${printTable(reverse)}`
    : printTable(forward);
}

function printTable(rules: readonly ExplainedRule[]): string {
  const hasConditions = rules.some(({ when }) => when.length);
  const header = ['Target', 'Source', 'Rule', hasConditions ? 'When' : ''];
  const rows = [header, ...rules.map(toCells)];
  const measureColumn = (at: number): number =>
    rows.reduce((widest, row) => Math.max(widest, row[at]?.length ?? 0), 0);
  // The last column needs no padding.
  const widths = [0, 1, 2].map(measureColumn);
  const printRow = (row: readonly string[]): string => {
    const cells = row.map((cell, at) => cell.padEnd(widths[at] ?? 0));
    return cells.join('  ').trimEnd();
  };
  return rows.map(printRow).join('\n');
}

function toCells(rule: ExplainedRule): string[] {
  const { target, sources, when } = rule;
  const targetCell = target === null ? '-' : target || '(whole target)';
  const sourceCell = sources.map((source) => source || '(whole source)').join(', ') || '-';
  return [targetCell, sourceCell, describeRule(rule), when.join(' and ')].map(escapeControls);
}
