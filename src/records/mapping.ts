import { flattenParts } from '../compose/parts.js';
import { getShape, type OwnStep } from '../core/shape.js';
import { createControl, getStage, startStage } from '../engine/loop/stage.js';
import { getAsyncStage } from '../iterate/async/async-stage.js';
import { type FieldsRead, findFieldsRead } from './fields-read.js';
import { isGenerator, needsArray } from './guess.js';

/** A function that is to run over records, and what can be told of it without a call. */
export class Mapping {
  /** The parts of a sequence, or else the function alone. */
  readonly parts: readonly OwnStep[];
  /** It is known to take the whole stream, and not one record at a time. */
  readonly takesStream: boolean;
  /** It cannot read an async source. */
  readonly needsArray: boolean;
  /** It gives the items of one record lazily, as a converter followed by `map` does. */
  readonly givesItems: boolean;
  /** Some part is no operator, and may run operators of its own. */
  readonly hasFunction: boolean;
  private knownFields: FieldsRead | undefined;

  constructor(readonly step: OwnStep) {
    this.parts = listParts(step);
    const [first] = this.parts;
    const last = this.parts.at(-1);
    this.takesStream = !getShape(first) && (this.parts.some(isOperator) || isGenerator(first));
    this.needsArray = needsArray(first);
    this.givesItems = isOperator(last) && !getStage(last)?.fold;
    this.hasFunction = !this.parts.every(isOperator);
  }

  /** The function that first turns a record into something else, where that can be seen. */
  findHead(): OwnStep | undefined {
    if (!this.takesStream) return this.step;
    for (const part of this.parts) {
      const asyncStage = getAsyncStage(part);
      if (asyncStage) return asyncStage.kind === 'chunk' ? undefined : asyncStage.fn;
      const stage = getStage(part);
      if (!stage || stage.output === 'chunked') return undefined;
      if (stage.fold) continue;
      const operations = startStage(stage, createControl());
      const isStateless = typeof stage.operations !== 'function';
      if (isStateless && operations[0]?.kind === 'map') return operations[0].fn as OwnStep;
      // The rest keeps its items, as `take` does, or hides its function, as a lenient `map` does.
      if (operations.length > 1 || operations[0]?.kind === 'attempt') return undefined;
    }
    return undefined;
  }

  /** Found at first use, since a `lazy` may not be ready when the mapping is. */
  get fieldsRead(): FieldsRead {
    this.knownFields ??= findFieldsRead(this.step, this.findHead());
    return this.knownFields;
  }
}

function listParts(step: OwnStep): readonly OwnStep[] {
  const shape = getShape(step);
  return shape?.kind === 'sequence' ? flattenParts(shape.parts).flatMap(listParts) : [step];
}

export function isOperator(part: unknown): boolean {
  return getStage(part) !== undefined || getAsyncStage(part) !== undefined;
}
