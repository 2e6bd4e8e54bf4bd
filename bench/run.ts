import { writeFileSync } from 'node:fs';
import { availableParallelism, cpus, loadavg, totalmem } from 'node:os';
import { parseArgs } from 'node:util';
import type { Suite } from './harness/benchmark.js';
import { drawChart, type Panel } from './harness/draw-chart.js';
import { findSuites } from './harness/find-suites.js';
import { formatTable } from './harness/format-table.js';
import { judge } from './harness/judge.js';
import { type Effort, runBenchmark } from './harness/run-benchmark.js';

const FULL: Effort = { warmMs: 300, sampleMs: 4, rounds: 80, budgetMs: 2000, turns: Infinity };
const QUICK: Effort = { warmMs: 120, sampleMs: 2, rounds: 24, budgetMs: 400, turns: 1 };

const suites = findSuites();
const { values: flags, positionals: names } = parseArgs({
  options: { quick: { type: 'boolean' }, title: { type: 'string', default: '' } },
  allowPositionals: true,
});
const effort = flags.quick ? QUICK : FULL;

const unknown = names.filter((name) => !suites.has(name));
if (unknown.length > 0) {
  console.error(`No suite is named ${unknown.join(' or ')}.`);
  console.error(
    `Usage: npm run bench -- [--quick] [--title WORD] [${[...suites.keys()].join('] [')}]`,
  );
  process.exit(2);
}

const machine = `${cpus()[0]?.model}, ${availableParallelism()} cores, ${Math.round(totalmem() / 2 ** 30)} GB`;
console.log(
  `Node ${process.version} on ${process.platform} ${process.arch}; ${machine}; load ${loadavg()[0]}`,
);
console.log(
  'Time is the lower quartile of interleaved samples. Noise is how far the median lies above it.',
);

const panels: Panel[] = [];
let chosen = 0;
let met = 0;
const misses: string[] = [];
for (const [name, url] of suites) {
  if (names.length > 0 && !names.includes(name)) continue;
  const suite: Suite = (await import(url)).default;
  for (const [index, benchmark] of suite.entries()) {
    if (!benchmark.title.toLowerCase().includes(flags.title.toLowerCase())) continue;
    chosen++;
    console.log(`\n[${name}] ${benchmark.title}`);
    try {
      const figures = await runBenchmark(url, index, benchmark, effort);
      if (benchmark.isCharted) panels.push({ title: benchmark.title, figures });
      const verdicts = judge(benchmark, figures);
      console.log(formatTable(benchmark, figures, verdicts));
      if (benchmark.note) console.log(`  ${benchmark.note}`);
      for (const verdict of verdicts) {
        if (verdict.met) met++;
        else misses.push(`MISSED [${name}] ${benchmark.title}, ${verdict.name}: ${verdict.text}`);
      }
    } catch (error) {
      console.error(error instanceof Error ? error.message : error);
      misses.push(`FAILED [${name}] ${benchmark.title}`);
      process.exitCode = 1;
    }
  }
}
if (chosen === 0) {
  console.error(`No benchmark has "${flags.title}" in its title.`);
  process.exit(2);
}
// The chart stands beside figures from one full run, so no other run replaces it.
const isFullRun = names.length === 0 && !flags.title && !flags.quick;
if (isFullRun)
  writeFileSync(new URL('../docs/performance.svg', import.meta.url), drawChart(panels));
console.log([`\nTargets met: ${met}`, ...misses].join('\n'));
