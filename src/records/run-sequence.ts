import type { OwnStep } from '../core/shape.js';
import { type Fold, finishFold, getStage, type Stage } from '../engine/loop/stage.js';
import { getAsyncStage } from '../iterate/async/async-stage.js';
import { isMap } from '../util/brands.js';
import { isObject } from '../util/objects.js';
import { callWithStream } from './guess.js';
import { type Host, readEntries } from './host.js';
import { isOperator } from './mapping.js';
import { type Batch, type Batches, Origin, toBatches } from './origin.js';
import { runAsyncStage } from './run-async-stage.js';
import { runListing } from './run-listing.js';
import { runStages } from './run-stages.js';
import { toDocument } from './to-document.js';
import { Tracer } from './tracer.js';

const OPAQUE = 'it happened inside a part that reads the whole stream';

/** Runs the parts of a sequence over all the records. */
export async function* runSequence(
  parts: readonly OwnStep[],
  batches: Batches,
  host: Host,
): AsyncGenerator<Batch> {
  if (parts.length === 0) return yield* batches;
  const asyncStage = getAsyncStage(parts[0]);
  if (asyncStage) {
    return yield* runSequence(parts.slice(1), runAsyncStage(asyncStage, batches, host), host);
  }
  const fold = getStage(parts[0])?.fold;
  if (fold?.listsItems) {
    return yield* runSequence(parts.slice(1), await runListing(fold, batches, host), host);
  }
  const stages = leadingStages(parts);
  if (stages.length > 0 && !stages.at(-1)?.fold) {
    return yield* runSequence(parts.slice(stages.length), runStages(stages, batches, host), host);
  }

  // A reducer or a function makes one value of the stream, which the next functions take in turn.
  const after = parts.slice(Math.max(stages.length, 1));
  const end = after.findIndex(isOperator);
  const functions = end < 0 ? after : after.slice(0, end);
  const rest = after.slice(functions.length);
  const tracer = new Tracer(rest.some(mayMakeTotal));
  let value: unknown;
  try {
    value =
      stages.length > 0
        ? await reduce(stages, batches, tracer, host)
        : await callOnAll(parts[0] as OwnStep, batches, tracer, host);
    for (const fn of functions) value = await fn(value, host.ctx);
  } catch (thrown) {
    throw host.abort(new Origin(), thrown, OPAQUE);
  }
  if (rest.length === 0 && !isList(value)) return yield asDocument(value, tracer, host);
  yield* runSequence(rest, traceItems(value, tracer, host), host);
}

/** The operators at the start, up to and with a reducer that does more than list its items. */
function leadingStages(parts: readonly OwnStep[]): Stage[] {
  const stages: Stage[] = [];
  for (const part of parts) {
    const stage = getStage(part);
    if (!stage || stage.fold?.listsItems) break;
    stages.push(stage);
    if (stage.fold) break;
  }
  return stages;
}

function mayMakeTotal(part: OwnStep): boolean {
  const fold = getStage(part)?.fold;
  return fold ? !fold.listsItems : !isOperator(part);
}

async function reduce(
  stages: readonly Stage[],
  batches: Batches,
  tracer: Tracer,
  host: Host,
): Promise<unknown> {
  const folded = runStages(stages, batches, host, (item, origin) => tracer.enter(item, origin));
  let next = await folded.next();
  while (!next.done) next = await folded.next();
  return finishFold(stages.at(-1)?.fold as Fold, next.value);
}

/** Calls a function of the whole stream. Records that are all at hand are given as an array. */
function callOnAll(fn: OwnStep, batches: Batches, tracer: Tracer, host: Host): unknown {
  if (Symbol.asyncIterator in batches) {
    return callWithStream(fn, enterEach(batches, tracer, host), host.ctx);
  }
  for (const batch of batches) tracer.enterAll(batch);
  const records = batches.flatMap(({ items }) => items);
  // The function may hand them to a slow operator, which must be stoppable too.
  Object.defineProperty(records, Symbol.iterator, {
    *value() {
      for (const record of records.values()) {
        host.checkpoint?.();
        yield record;
      }
    },
  });
  return fn(records, host.ctx);
}

async function* enterEach(batches: Batches, tracer: Tracer, host: Host): AsyncGenerator<unknown> {
  for await (const { item, origin } of readEntries(batches, host)) {
    tracer.enter(item, origin);
    yield item;
  }
}

function isList(value: unknown): boolean {
  if (!isObject(value) || isMap(value)) return false;
  return Symbol.asyncIterator in value || Symbol.iterator in value;
}

function asDocument(value: unknown, tracer: Tracer, host: Host): Batch {
  if (value === undefined) return { items: [], origins: [], form: 'document' };
  let item: unknown;
  try {
    item = toDocument(value, (member) => tracer.hasEntered(member));
  } catch (thrown) {
    throw host.abort(new Origin(), thrown, 'it stands for many records');
  }
  return {
    items: [item],
    origins: [tracer.trace(item) ?? tracer.summariseRest()],
    form: 'document',
  };
}

/** Gives the items of a list that a reducer or a function made, each with the origin it had. */
async function* traceItems(list: unknown, tracer: Tracer, host: Host): AsyncGenerator<Batch> {
  const isLazy = isObject(list) && Symbol.asyncIterator in list;
  try {
    if (isLazy) {
      for await (const item of list as unknown as AsyncIterable<unknown>) {
        yield { items: [item], origins: [tracer.traceNext(item)] };
      }
      return;
    }
    const items = [...(list as Iterable<unknown>)];
    yield* toBatches(tracer.traceAll(items));
  } catch (thrown) {
    throw host.abort((isLazy && tracer.inHand()) || new Origin(), thrown, OPAQUE);
  }
}
