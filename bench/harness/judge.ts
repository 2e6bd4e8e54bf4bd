import type { Benchmark } from './benchmark.js';
import type { Figure } from './run-benchmark.js';

export interface Verdict {
  readonly name: string;
  readonly met: boolean;
  /** The figure beside its limit. */
  readonly text: string;
}

/** Holds the figures against the benchmark's targets. */
export function judge(benchmark: Benchmark, figures: readonly Figure[]): Verdict[] {
  const figureOf = (name: string): number => {
    const figure = figures.find((each) => each.name === name);
    if (!figure) throw new Error(`A target names "${name}", which is not a contender`);
    return figure.value;
  };
  return Object.entries(benchmark.targets ?? {}).flatMap(([name, targets]) =>
    [targets].flat().map((target) => {
      const value = figureOf(name) / (target.against ? figureOf(target.against) : 1);
      const [met, limit] =
        'atMost' in target
          ? [value <= target.atMost, `at most ${target.atMost.toLocaleString('en')}`]
          : [value < target.below, `below ${target.below.toLocaleString('en')}`];
      return {
        name,
        met,
        text: target.against ? `${value.toFixed(2)}x ${target.against}, ${limit}` : limit,
      };
    }),
  );
}
