import type {
  IfAsync,
  Source,
  Step,
  Transformer,
  Uninferred,
} from '../../compose/types/transformer.js';
import { assertOptions } from '../../core/assert-options.js';
import { definitionError, refusal } from '../../core/issues.js';
import { assertCount } from '../../core/item-error.js';
import type { OwnStep } from '../../core/shape.js';
import { createTimedChunker } from '../async/timed-chunks.js';
import { createOperator } from '../create-operator.js';
import { toItemCallback } from '../item-callback.js';
import { secondArgument } from '../options.js';
import { asNumber } from '../reducers/as-number.js';
import type { Deferred, Item } from '../types/callback.js';
import { type ChunkLimits, OpenChunk } from './open-chunk.js';

/** A timer with a longer delay fires at once. */
const MAX_WAIT = 2 ** 31 - 1;

interface Weight<Item, Ctx> {
  /** A chunk ends before it would weigh more. An item that is heavier goes alone. */
  readonly maxWeight: number;
  /** Gives the weight of an item, such as its size in bytes. */
  readonly weigh: (item: Item, ctx: Ctx, index: number) => number;
}

interface NoWeight {
  readonly maxWeight?: undefined;
  readonly weigh?: undefined;
}

interface ChunkOptions {
  readonly maxWait?: unknown;
  readonly maxWeight?: unknown;
  readonly weigh?: unknown;
}

/**
 * Groups items into arrays of a size. The last may be shorter, and so may one that `maxWeight` or
 * `maxWait` ends. With `maxWait`, a chunk goes out that many milliseconds after its first item, and
 * the result is always async.
 *
 * It reads only while the next part waits for a chunk. A weight is a number, 0 or more. If the type
 * of `maxWait` admits `undefined`, the result may be sync or async, so await it.
 *
 * @example
 * ```ts
 * import { chunk, pipe, toArray } from 'mapwright/strict';
 *
 * pipe([1, 2, 3], chunk(2), toArray()); // => [[1, 2], [3]]
 * ```
 */
export function chunk<In>(
  size: number,
  options: { readonly maxWait: number } & NoWeight,
): Transformer<Source<In>, AsyncIterable<In[]>>;
export function chunk<Arg, Ctx, In = Arg>(
  size: number,
  options: { readonly maxWait: number } & Weight<Arg, Ctx>,
): Transformer<
  Source<Item<In, Arg>>,
  AsyncIterable<Deferred<Item<In, Arg>, Ctx>[]>,
  Uninferred<Ctx>
>;
export function chunk<Arg, Ctx, In = Arg>(
  size: number,
  options: { readonly maxWait?: undefined } & Weight<Arg, Ctx>,
): Step<Item<In, Arg>, Deferred<Item<In, Arg>, Ctx>[], Uninferred<Ctx>>;
// Where `maxWait` may be `undefined`, a sync source may give either kind of iterable.
export function chunk<Arg, Ctx = unknown, In = Arg>(
  size: number,
  options: { readonly maxWait?: number | undefined } & (NoWeight | Weight<Arg, Ctx>),
): Transformer<
  Source<Item<In, Arg>>,
  Source<Deferred<Item<In, Arg>, Ctx>[]> | IfAsync<AsyncIterable<Deferred<Item<In, Arg>, Ctx>[]>>,
  Uninferred<Ctx>
>;
export function chunk<In>(size: number): Step<In, In[]>;
export function chunk(...args: [size: number, options?: ChunkOptions]): unknown {
  const [size] = args;
  const options = secondArgument(args) ?? {};
  assertCount(size, 'the size of chunk', 1);
  assertOptions(options, ['maxWait', 'maxWeight', 'weigh'], 'chunk');
  const limits = readLimits(size, options);
  const { maxWait } = options;
  if (maxWait === undefined) return createChunker(limits);
  if (typeof maxWait !== 'number' || !(maxWait >= 0 && maxWait <= MAX_WAIT)) {
    throw definitionError(`the maxWait of chunk must be from 0 to ${MAX_WAIT} milliseconds`);
  }
  return createTimedChunker({ kind: 'chunk', limits, maxWait });
}

function readLimits(size: number, { maxWeight, weigh }: ChunkOptions): ChunkLimits {
  if (maxWeight === undefined && weigh === undefined) {
    return { size, maxWeight: Number.POSITIVE_INFINITY, weigh };
  }
  if (maxWeight === undefined || weigh === undefined) {
    throw definitionError('chunk needs both maxWeight and weigh, or neither');
  }
  if (typeof maxWeight !== 'number' || !(maxWeight > 0)) {
    throw definitionError('the maxWeight of chunk must be a number above 0');
  }
  const getWeight = toItemCallback(weigh, 'chunk', false);
  return { size, maxWeight, weigh: (item, ctx, index) => asWeight(getWeight(item, ctx, index)) };
}

function asWeight(value: unknown): number {
  const weight = asNumber(value);
  if (weight < 0) throw refusal('the weight of an item cannot be negative');
  return weight;
}

function createChunker(limits: ChunkLimits): OwnStep {
  return createOperator({
    output: 'chunked',
    operations: (control) => {
      const open = new OpenChunk(limits);
      control.flush = () => (open.length > 0 ? open.release() : undefined);
      return [
        { kind: 'map', fn: (item, ctx, index) => open.add(item, ctx, index) },
        { kind: 'filter', fn: (ended) => ended !== undefined },
      ];
    },
  });
}
