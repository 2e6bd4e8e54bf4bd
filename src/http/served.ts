import { callPart } from '../compose/parts.js';
import { thorough } from '../converter/thorough.js';
import { allRules } from '../core/plan.js';
import { listBranches, type OwnStep, shapeOf } from '../core/shape.js';
import { stageOf } from '../engine/loop/stage.js';
import { type ColumnsRead, columnsRead } from '../inspect/reads/columns-read.js';
import { strangerCheck } from '../inspect/reads/stranger-check.js';
import { asyncStageOf } from '../iterate/async/async-stage.js';
import { partsOf, tagOf, takesStream } from '../iterate/takes-stream.js';

/** A function, readied to be served. */
export interface Served {
  /** Converts, and throws every fault that it can collect. */
  readonly convert: (input: unknown, ctx: unknown) => unknown;
  /** It takes all the records at once. */
  readonly takesStream: boolean;
  /** It cannot read an async source. */
  readonly needsArray: boolean;
  /** It gives the items of one record lazily, as a converter followed by `map` does. */
  readonly givesItems: boolean;
  readonly reads: () => ColumnsRead;
  /** A body of one record has none of the fields that it reads. */
  readonly isStranger: (record: unknown) => boolean;
}

export function servedOf(step: OwnStep): Served {
  const parts = partsOf(step);
  const last = stageOf(parts.at(-1));
  let found: ColumnsRead | undefined;
  let check: ReturnType<typeof strangerCheck>;
  const reads = (): ColumnsRead => (found ??= columnsRead(step));
  return {
    reads,
    isStranger(record) {
      check ??= strangerCheck(reads(), true) ?? (() => undefined);
      return !!check(record);
    },
    convert: isLenient(step, new Set()) ? (input, ctx) => step(input, ctx) : collecting(step),
    takesStream: takesStream(step),
    needsArray: tagOf(parts[0]) === 'GeneratorFunction',
    givesItems: last ? !last.fold : !!asyncStageOf(parts.at(-1)),
  };
}

function collecting(step: OwnStep): Served['convert'] {
  return 'safe' in step ? thorough(step) : (input, ctx) => callPart(step, input, ctx, { safe: true });
}

/** Whether a converter in it goes on after a fault. `.safe` would refuse the data that it was written to accept. */
function isLenient(step: unknown, seen: Set<unknown>): boolean {
  const shape = shapeOf(step);
  // A `lazy` may make a new converter each time, and so have no end.
  if (!shape || seen.has(step) || seen.size > 2000) return false;
  seen.add(step);
  let below: readonly unknown[] = [];
  if (shape.kind === 'converter') {
    if (shape.plan.errorHandling !== 'throw') return true;
    below = allRules(shape.plan.rules).map((rule) => ('fn' in rule ? rule.fn : undefined));
  } else if (shape.kind === 'lazy') below = [shape.resolve()];
  else if (shape.kind === 'union') below = listBranches(shape);
  else if ('parts' in shape) below = shape.parts;
  else if ('step' in shape) below = [shape.step];
  return below.some((part) => isLenient(part, seen));
}
