// The short way for the usual program, which starts with one unconditional field for each top-level
// key. Its values go straight into the target, which spares keeping them.

import type { Run } from '../../core/run.js';
import { type Fields, getOwn } from '../../util/objects.js';
import { type FieldOperation, type Key, topKey } from '../operation.js';
import type { Program } from '../program.js';
import { type Call, readClock, startCall } from './call.js';
import { invoke } from './invoke.js';
import { resumeAfterError, runOperations } from './run-operations.js';

/** The fields of such a program, by their index. */
interface FlatProgram {
  readonly program: Program;
  readonly targetKeys: readonly Key[];
  /** The source key of each field that does no more than move its value. */
  readonly movedKeys: readonly (Key | undefined)[];
}

/** Gives `undefined` for a program that must take the long way. */
export function toFlatProgram(program: Program): FlatProgram | undefined {
  const { plan, operations, slots, fields } = program;
  if (plan.async || operations[slots.length]?.kind !== 'build') return undefined;
  if (!slots.every((slot, index) => slot.fields[0]?.index === index)) return undefined;
  if (fields.some(({ rule }) => rule.writesUndefined)) return undefined;
  return {
    program,
    targetKeys: fields.map(({ rule }) => topKey(rule)),
    movedKeys: fields.map(({ invocation }) => (invocation.fn ? undefined : invocation.directKey)),
  };
}

export function runFlat(
  { program, targetKeys, movedKeys }: FlatProgram,
  from: Fields,
  ctx: unknown,
  extra: unknown,
  run: Run | undefined,
  to: Fields,
): unknown {
  const { fields, operations } = program;
  const since = readClock(program);
  let index = 0;
  try {
    for (; index < targetKeys.length; index++) {
      const movedKey = movedKeys[index];
      const value =
        movedKey === undefined
          ? invoke((fields[index] as FieldOperation).invocation, from, ctx, to, run)
          : from[movedKey];
      if (value !== undefined) to[targetKeys[index] as Key] = value;
    }
  } catch (thrown) {
    const call = startCall(program, from, ctx, extra, run, to, since);
    return resumeAfterError(keepValues(call), fields[index] as FieldOperation, thrown);
  }
  const afterBuild = fields.length + 1;
  if (afterBuild === operations.length) return to;
  return runOperations(startCall(program, from, ctx, extra, run, to, since), afterBuild);
}

/** The long way builds the target from the values that it has kept. */
function keepValues(call: Call): Call {
  for (const { index, rule } of call.program.fields) {
    call.values[index] = getOwn(call.to, topKey(rule));
  }
  return call;
}
