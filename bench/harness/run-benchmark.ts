import type { Benchmark } from './benchmark.js';
import { checkOutputs, type Outcome } from './check-outputs.js';
import { ContenderProcess } from './contender-process.js';

export interface Figure {
  readonly name: string;
  readonly value: number;
  /** For timings: how far the median sample lies above `value`, as a fraction of it. */
  readonly noise?: number;
}

export interface Effort {
  readonly warmMs: number;
  readonly sampleMs: number;
  readonly rounds: number;
  /** Slow work stops after this long for each contender, once it has had three rounds. */
  readonly budgetMs: number;
  /** The most turns that a measurement gets. */
  readonly turns: number;
}

/** Starts a process for each contender, checks their outputs, and gives their figures. */
export async function runBenchmark(
  url: string,
  index: number,
  benchmark: Benchmark,
  effort: Effort,
) {
  const contenders: ContenderProcess[] = [];
  try {
    const outcomes: (Outcome & Figure)[] = [];
    for (const name of Object.keys(benchmark.contenders)) {
      const contender = new ContenderProcess(url, index, name);
      contenders.push(contender);
      outcomes.push({ ...(await contender.ask<Outcome & Figure>('start')), name });
    }
    const checked = outcomes.filter(({ output }) => output !== undefined);
    checkOutputs(checked);
    if ('unit' in benchmark)
      return await lowest(contenders, outcomes, Math.min(benchmark.turns ?? 1, effort.turns));
    const { itemsPerCall = 1, warmMs = effort.warmMs } = benchmark;
    return await time(contenders, itemsPerCall, { ...effort, warmMs });
  } finally {
    await Promise.all(contenders.map((contender) => contender.close()));
  }
}

/**
 * The contenders take short turns on one core, so that a slow spell of the machine hits them all.
 * Interference only ever adds time, so the figure is the lower quartile of the samples.
 */
async function time(
  contenders: ContenderProcess[],
  itemsPerCall: number,
  effort: Effort,
): Promise<Figure[]> {
  for (const contender of contenders) await contender.ask('calibrate', effort);
  for (const contender of contenders) contender.pin();
  const runs = contenders.map((contender) => ({ contender, samples: [] as number[] }));
  const end = performance.now() + effort.budgetMs * runs.length;
  for (let round = 0; round < effort.rounds && (round < 3 || performance.now() < end); round++) {
    const first = round % runs.length;
    for (const { contender, samples } of [...runs.slice(first), ...runs.slice(0, first)]) {
      samples.push((await contender.ask<number>('sample')) / itemsPerCall);
    }
  }
  return runs.map(({ contender, samples }) => {
    const value = quantile(samples, 0.25);
    return { name: contender.name, value, noise: quantile(samples, 0.5) / value - 1 };
  });
}

/** Repeats a measurement in turns, for the same reasons. */
async function lowest(
  contenders: ContenderProcess[],
  first: Figure[],
  turns: number,
): Promise<Figure[]> {
  const readings = [...first];
  for (let turn = 1; turn < turns; turn++) {
    for (const contender of contenders)
      readings.push({ ...(await contender.ask<Figure>('start')), name: contender.name });
  }
  return first.map(({ name }) => ({
    name,
    value: Math.min(...readings.filter((each) => each.name === name).map((each) => each.value)),
  }));
}

function quantile(samples: number[], fraction: number): number {
  return samples.toSorted((a, b) => a - b)[Math.floor(samples.length * fraction)] ?? Number.NaN;
}
