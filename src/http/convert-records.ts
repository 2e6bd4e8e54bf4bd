import { watchRethrows } from '../core/behind-function.js';
import { type Issue, isConverterError } from '../core/error.js';
import { placeIssues } from '../core/issues.js';
import { isMany } from '../core/many.js';
import type { OwnStep } from '../core/shape.js';
import type { Host } from '../records/host.js';
import { type Batch, type Batches, firstRecord, type Origin } from '../records/origin.js';
import { runMapping } from '../records/run-mapping.js';
import type { Exchange } from './exchange.js';
import type { Served } from './served.js';
import { unprocessable } from './to-problem.js';

export type Results = AsyncIterable<readonly unknown[]>;

/** Runs a mapping over the records of a body. It gives the results before the first issue. */
export async function* convertRecords(
  served: Served,
  records: Batches,
  exchange: Exchange,
): Results {
  const host = new RequestHost(served, exchange, records);
  const source = Symbol.asyncIterator in records ? stopAtIssues(records, host) : records;
  for await (const batch of runMapping(served.mapping, source, host)) {
    const { items, origins } = batch;
    if (batch.form === 'document') {
      yield toDocument(batch, exchange);
      continue;
    }
    if (batch.form === 'results' && items.length > 0) {
      exchange.singleOut = exchange.singleIn && !isMany(items[0]);
    }
    const results: unknown[] = [];
    for (let at = 0; at < items.length && host.isBeforeIssues(origins[at] as Origin); at++) {
      const item = items[at];
      if (isMany(item)) for (const object of item) results.push(object);
      else results.push(item);
    }
    // A function of the stream may give items for ever without reading any.
    if (batch.form === undefined) exchange.assertWanted();
    yield results;
  }
  host.throwIssues();
}

/** A reducer that found nothing gives `null` where the format has one, and elsewhere no record. */
function toDocument({ items }: Batch, exchange: Exchange): unknown[] {
  const { to } = exchange.terms;
  exchange.singleOut = items.length > 0 || to === 'json' || to === 'yaml';
  return exchange.singleOut ? [items[0] ?? null] : [];
}

/** After an issue, only the records that arrived with it are tried, for their own issues. */
async function* stopAtIssues(batches: Batches, host: RequestHost): AsyncGenerator<Batch> {
  for await (const batch of batches) {
    yield batch;
    host.throwIssues();
  }
}

/** Turns rejected records into the issues of a 422. */
class RequestHost implements Host {
  readonly ctx: unknown;
  readonly isEager = true;
  private readonly issues: Issue[] = [];
  private readonly isRethrown = watchRethrows();
  private firstRejected = Number.POSITIVE_INFINITY;

  constructor(
    private readonly served: Served,
    private readonly exchange: Exchange,
    private readonly records: Batches,
  ) {
    this.ctx = exchange.ctx;
  }

  wrap(fn: OwnStep): OwnStep {
    const { served, exchange } = this;
    return fn === served.mapping.step ? (record) => served.convert(record, exchange) : fn;
  }

  checkpoint(): void {
    this.exchange.assertWanted();
  }

  reject(origin: Origin, thrown: unknown): void {
    if (!isConverterError(thrown) || this.isRethrown(thrown)) throw thrown;
    const { mapping } = this.served;
    const { settings, singleIn } = this.exchange;
    const { index } = firstRecord(origin);
    const isListed = index !== undefined && (mapping.takesStream || !singleIn);
    const path = isListed ? [index] : [];
    for (const issue of placeIssues(thrown, 'FIELD_CONVERSION', path, path)) {
      this.issues.push(issue);
    }
    this.firstRejected = Math.min(this.firstRejected, index ?? 0);
    // What later operators gave would rest on a stream with a gap in it.
    if (mapping.takesStream) this.throwIssues();
    if (this.issues.length < settings.limits.issues) return;
    throw unprocessable(this.issues, settings, !this.isLastRecord(origin));
  }

  abort(_origin: Origin, thrown: unknown): unknown {
    return thrown;
  }

  isBeforeIssues({ index = 0 }: Origin): boolean {
    return this.served.mapping.takesStream || index < this.firstRejected;
  }

  throwIssues(): void {
    if (this.issues.length > 0) throw unprocessable(this.issues, this.exchange.settings);
  }

  private isLastRecord(origin: Origin): boolean {
    return (
      !(Symbol.asyncIterator in this.records) && this.records.at(-1)?.origins.at(-1) === origin
    );
  }
}
