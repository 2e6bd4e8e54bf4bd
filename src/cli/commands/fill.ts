import { relative, sep } from 'node:path';
import { type Change, fillFiles, type Outcome } from '../../fill/fill-files.js';
import { printDiff } from '../../fill/print/diff.js';
import type { Finding } from '../../fill/report.js';
import { SetupError } from '../../fill/setup-error.js';
import { replaceUserFile } from '../../fill/user-file.js';
import type { Command, Invocation } from '../command.js';
import { readMessage, UsageError } from '../errors.js';
import type { Log } from '../log.js';

export const fill: Command = async (invocation) => {
  const { inputs, settings, log, signal, interruptibly } = invocation;
  if (inputs.length === 0) throw new UsageError('fill needs a TypeScript file or a folder');
  const outcomes = await interruptibly(() => fillFiles(inputs, settings)).catch((error) => {
    throw error instanceof SetupError ? new UsageError(error.message, { cause: error }) : error;
  });

  let filled = 0;
  let left = 0;
  for (const { path, findings, change } of outcomes) {
    signal.throwIfAborted();
    const name = relative('', path).replaceAll(sep, '/');
    const isDelivered = change !== undefined && (await deliver(name, change, invocation));
    if (isDelivered) filled += change.filled;
    else if (change) left++;
    const isWritten = isDelivered && settings.write === true;
    for (const finding of findings) logFinding(finding, name, isWritten, log);
    left += findings.filter(({ isLeft }) => isLeft).length;
  }
  log.info(describeTotal(outcomes, filled, left, settings.write === true), { filled, left });
  return left > 0 ? 1 : 0;
};

/** Writes a change, or prints it. A file that cannot be written does not stop the others. */
async function deliver(
  name: string,
  change: Change,
  { settings, stdout, log }: Invocation,
): Promise<boolean> {
  const { file, insertions, text } = change;
  if (!settings.write) {
    const shifted = insertions.map(({ at, text: added }) => ({
      at: at + file.mark.length,
      text: added,
    }));
    stdout.write(printDiff(name, file.mark + file.text, shifted));
    return true;
  }
  try {
    await replaceUserFile(file, text);
    return true;
  } catch (error) {
    log.error(`${name}: not written: ${readMessage(error)}`, { file: name });
    return false;
  }
}

function logFinding(finding: Finding, file: string, isWritten: boolean, log: Log): void {
  const { converter, field, reason, likely = [], isLeft } = finding;
  const line = isWritten ? finding.line.filled : finding.line.now;
  const subject = field === undefined ? converter : `${converter} has no rule for ${field}`;
  const hint = likely.length > 0 ? ` (likely: ${likely.join(', ')})` : '';
  const message = [`${file}:${line}`, subject, reason].filter(Boolean).join(': ') + hint;
  const write = isLeft ? log.warn : log.info;
  write(message, { file, line, converter, field, likely });
}

function describeTotal(
  outcomes: readonly Outcome[],
  filled: number,
  left: number,
  writes: boolean,
): string {
  if (left === 0 && outcomes.every(({ definitions }) => definitions === 0)) {
    return 'found no definition, such as createConverter<From, To>()(() => [])';
  }
  const fields = `${filled} ${filled === 1 ? 'field' : 'fields'}`;
  const hasChange = outcomes.some(({ change }) => change);
  if (writes || !hasChange) return `filled ${fields}, ${left} left`;
  return `would fill ${fields}, ${left} left: pass --write to do so`;
}
