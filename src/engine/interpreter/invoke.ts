import { lending } from '../../core/behind-function.js';
import { readPath } from '../../core/path.js';
import type { Run } from '../../core/run.js';
import type { Fields } from '../../util/objects.js';
import type { Invocation } from '../operation.js';

/** Reads the input of a rule, and calls its callback. */
export function invoke(
  invocation: Invocation,
  from: Fields,
  ctx: unknown,
  to: Fields,
  run: Run | undefined,
): unknown {
  if (!invocation.fn) return readInput(invocation, from);
  const { paths, passes } = invocation;
  const fn = lending(run, invocation.fn);
  switch (passes) {
    case 'context':
      return fn(readInput(invocation, from), ctx);
    case 'target':
      return fn(readInput(invocation, from), ctx, to);
    case 'run':
      return fn(readInput(invocation, from), ctx, undefined, run);
    case 'values':
      return fn(...paths.map((path) => readPath(from, path)));
  }
}

function readInput({ directKey, paths }: Invocation, from: Fields): unknown {
  if (directKey !== undefined) return from[directKey];
  return paths[0] ? readPath(from, paths[0]) : from;
}
