import type { Benchmark } from './benchmark.js';
import type { Verdict } from './judge.js';
import type { Figure } from './run-benchmark.js';

/** Lays out one row for each contender: its figure, its ratio to the first, and its targets. */
export function formatTable(
  benchmark: Benchmark,
  figures: readonly Figure[],
  verdicts: readonly Verdict[],
): string {
  const baseline = figures[0]?.value ?? Number.NaN;
  const header = ['', 'unit' in benchmark ? benchmark.unit : 'time', 'noise', 'ratio', 'target'];
  const rows = figures.map(({ name, value, noise }) => [
    name,
    'unit' in benchmark
      ? value.toLocaleString('en', { maximumFractionDigits: 2 })
      : formatTime(value),
    noise === undefined ? '' : `+${Math.round(noise * 100)}%`,
    baseline > 0 ? `${(value / baseline).toFixed(2)}x` : '',
    verdicts
      .filter((verdict) => verdict.name === name)
      .map(({ met, text }) => `${met ? 'met' : 'MISSED'}: ${text}`)
      .join('; '),
  ]);
  const columns = header
    .map((title, column) => [title, ...rows.map((row) => row[column] ?? '')])
    .filter((cells) => cells.slice(1).some(Boolean))
    .map((cells) => {
      const width = Math.max(...cells.map((cell) => cell.length));
      const isText = cells[0] === '' || cells[0] === 'target';
      return cells.map((cell) => (isText ? cell.padEnd(width) : cell.padStart(width)));
    });
  return [header, ...rows]
    .map((_, row) => `  ${columns.map((cells) => cells[row]).join('  ')}`.trimEnd())
    .join('\n');
}

function formatTime(nanoseconds: number): string {
  if (nanoseconds < 1e3) return `${nanoseconds.toFixed(1)} ns`;
  if (nanoseconds < 1e6) return `${(nanoseconds / 1e3).toFixed(2)} µs`;
  return `${(nanoseconds / 1e6).toFixed(2)} ms`;
}
