import { isMany } from '../../core/many.js';
import type { OpenOutput } from '../../files/open-output.js';
import { type Batch, isHeldElsewhere, type Origin } from '../../records/origin.js';
import { runMapping } from '../../records/run-mapping.js';
import { DataError } from '../errors.js';
import type { Account } from './account.js';
import type { Conversion } from './conversion.js';
import { Ledger } from './ledger.js';
import { findAllRejected, ResultWatcher } from './no-results.js';
import { checkInputs, readInputs } from './read-inputs.js';
import { openTarget } from './target.js';
import { untilAborted } from './until-aborted.js';

/** With a rejects file, this many rejected records are logged too. */
const MAX_LOGGED = 20;
/** An async step gives one item at a time, and a file gains nothing from a write for each. */
const FLUSH_AT = 32 * 1024;

/**
 * Converts some inputs to one output, which is on disk when this resolves and as it was when this
 * rejects. Bad data is a `DataError`, a wrong call a `UsageError`, and an abort the signal's
 * reason. The caller logs the counts. `beforeCommit` runs when all is converted and the output is
 * not yet in place.
 */
export async function convertFiles(
  conversion: Conversion,
  beforeCommit?: () => Promise<void> | undefined,
): Promise<Account> {
  const { settings, mapping, rejects, log, signal } = conversion;
  let logged = 0;
  const onReject = (record: unknown, error: DataError): void => {
    rejects?.add(record, error);
    if (!rejects || ++logged <= MAX_LOGGED) log.warn(error.message, error.place);
    else if (logged === MAX_LOGGED + 1) {
      log.warn('further rejected records are in the rejects file only');
    }
  };
  const ledger = new Ledger(settings.onError === 'skip' ? onReject : undefined, settings.verbose);
  const size = await checkInputs(conversion);
  let single = false;
  const target = await openTarget(conversion, {
    outline: () => ({
      single,
      names: ledger.names,
      yaml: ledger.yaml,
      columns: [...ledger.columns],
    }),
    onEscaped: (count) => {
      ledger.escaped += count;
    },
    onWarned: (warning) => ledger.warnings.push(warning),
  });

  const watcher = mapping && new ResultWatcher();

  const pump = async (): Promise<void> => {
    const records = readInputs(conversion, ledger, size);
    const results = mapping ? runMapping(mapping, records, ledger.host(settings.context)) : records;
    // Whether one document stays one shows only at the end, so its first object waits.
    let waiting: Batch | undefined;
    let hasBegun = false;
    for await (const batch of results) {
      signal.throwIfAborted();
      if (ledger.fatal) throw ledger.fatal;
      watcher?.see(batch);
      let held = 0;
      const mayBeDocument = ledger.single || batch.form === 'document';
      if (!hasBegun && mayBeDocument && isOneObject(batch)) {
        waiting = batch;
      } else if (batch.items.length > 0) {
        if (waiting) write(waiting, target, ledger);
        waiting = undefined;
        held = write(batch, target, ledger);
      }
      hasBegun ||= batch.items.length > 0;
      if (held > FLUSH_AT || conversion.output === undefined) await target.flush();
      await rejects?.flush();
    }
    if (ledger.fatal) throw ledger.fatal;
    single = !!waiting;
    if (waiting) write(waiting, target, ledger);
  };

  try {
    await untilAborted(pump(), signal);
    await beforeCommit?.();
    await target.commit();
  } catch (error) {
    if (conversion.output === undefined && error instanceof DataError) {
      // On standard output, the records before a bad one are shown.
      target.release?.();
      await target.flush().catch(() => undefined);
    }
    await target.abort(error);
    throw error;
  }
  const account = ledger.close(mapping?.hasFunction ?? false);
  const warning = findAllRejected(account.counts) ?? watcher?.findWarning(account.counts);
  if (!warning) return account;
  const { label: file } = conversion;
  const { code, message, count } = warning;
  log.warn(file === undefined ? message : `${file}: ${message}`, { code, file, count });
  return { ...account, warnings: [...account.warnings, warning] };
}

function isOneObject({ items }: Batch): boolean {
  const [first] = items;
  return items.length === 1 && !(isMany(first) && first.length > 1);
}

/** Gives how much text the target then holds. */
function write({ items, origins }: Batch, target: OpenOutput, ledger: Ledger): number {
  let held = 0;
  for (let at = 0; at < items.length; at++) {
    const origin = origins[at] as Origin;
    const item = items[at];
    if (origin.fate === 'rejected') continue;
    try {
      if (isMany(item)) {
        for (const object of item) {
          held = target.add(object);
          ledger.wrote(origin);
        }
      } else {
        held = target.add(item);
        ledger.wrote(origin);
      }
    } catch (thrown) {
      ledger.reject(origin, thrown, true);
      if (isHeldElsewhere(origin)) {
        throw ledger.unskippable(origin, thrown, 'part of this record is in another result', true);
      }
    }
  }
  return held;
}
