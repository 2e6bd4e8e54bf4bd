import { inspect, isDeepStrictEqual } from 'node:util';

export interface Outcome {
  readonly name: string;
  readonly output?: unknown;
  readonly group?: string;
}

/** Throws unless every output equals the others of its group. Key order and classes are not compared. */
export function checkOutputs(outcomes: readonly Outcome[]): void {
  for (const outcome of outcomes) {
    const other = outcomes.find((each) => each !== outcome && each.group === outcome.group);
    if (!other)
      throw new Error(
        `${outcome.name} has no other contender in its group to check its output against`,
      );
    if (isDeepStrictEqual(outcome.output, other.output)) continue;
    const [mine, theirs] = firstDifference(outcome.output, other.output).map((value) =>
      inspect(value, { depth: 4 }),
    );
    throw new Error(`Outputs differ.\n${outcome.name}: ${mine}\n${other.name}: ${theirs}`);
  }
}

function firstDifference(left: unknown, right: unknown): unknown[] {
  if (!Array.isArray(left) || !Array.isArray(right) || left.length !== right.length)
    return [left, right];
  const index = left.findIndex((item, position) => !isDeepStrictEqual(item, right[position]));
  return firstDifference(left[index], right[index]);
}
