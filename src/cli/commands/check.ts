import { collectAllErrors } from '../../converter/collect-all-errors.js';
import type { Batch } from '../../records/origin.js';
import { runMapping } from '../../records/run-mapping.js';
import type { Command } from '../command.js';
import { listInputPaths } from '../command.js';
import { DataError, UsageError } from '../errors.js';
import { formatSeconds, printable } from '../log.js';
import { loadMapping } from '../mapping/load-mapping.js';
import { Ledger } from '../run/ledger.js';
import { checkInputs, readInputs } from '../run/read-inputs.js';
import { untilAborted } from '../run/until-aborted.js';
import { listUnreadFields } from './unread-fields.js';

export const check: Command = async (invocation) => {
  const { settings, log, stdout, signal } = invocation;
  const started = performance.now();
  const inputs = listInputPaths(invocation);
  const mapping = await untilAborted(loadMapping(invocation), signal);
  if (!mapping) throw new UsageError('check needs --using');
  await checkInputs({ inputs, settings });
  const head = mapping.findHead();
  const ctx = settings.context;
  const unread = new Set<string>();
  let read = 0;
  let errors = 0;

  const report = (text: string, fields: object): void => {
    const isJson = settings.logFormat === 'json';
    const line = isJson ? JSON.stringify({ version: 1, ...fields }) : printable(text);
    stdout.write(`${line}\n`);
  };
  const onError = ({ message, place }: DataError): void => {
    errors++;
    report(message, { kind: 'fault', message, ...place });
  };
  async function* trackUnread(batches: AsyncGenerator<Batch>): AsyncGenerator<Batch> {
    for await (const batch of batches) {
      if (head) {
        const paths = await listUnreadFields(head, collectAllErrors(head), batch.items, ctx);
        for (const path of paths) unread.add(path);
      }
      yield batch;
    }
  }
  const checkOne = async (input: string): Promise<void> => {
    const ledger = new Ledger((_record, error) => onError(error), settings.verbose);
    const reading = { ...invocation, inputs: [input], mapping };
    const records = trackUnread(readInputs(reading, ledger, await checkInputs(reading)));
    const host = { ...ledger.host(ctx), wrap: collectAllErrors };
    try {
      for await (const _batch of runMapping(mapping, records, host)) if (ledger.fatal) break;
      if (ledger.fatal) throw ledger.fatal;
    } catch (error) {
      if (!(error instanceof DataError)) throw error;
      onError(error);
    }
    read += ledger.read;
  };

  for (const input of inputs) await untilAborted(checkOne(input), signal);
  for (const path of [...unread].sort()) report(`unmapped: ${path}`, { kind: 'unmapped', path });
  if (!head) {
    log.warn('cannot see which fields this sequence reads, so unmapped fields are not listed');
  }
  const ms = Math.round(performance.now() - started);
  const summary = `${read} read, ${errors} with faults, ${unread.size} unmapped`;
  // Users store and parse these logs, so they keep the word "fault".
  const fields = { read, faults: errors, unmapped: unread.size, ms };
  log.info(`${summary} in ${formatSeconds(ms)}`, fields);
  return errors ? 1 : 0;
};
