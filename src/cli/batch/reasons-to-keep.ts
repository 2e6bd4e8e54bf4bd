// The one place that decides whether an input may be deleted. It may if all of it is accounted for:
// it was read whole, with no warning, and each record was written, filtered out by the mapping, or
// kept as it was read in the rejects file.

import { lstatSync, statSync } from 'node:fs';
import type { PassedOver } from '../../formats/format.js';
import { OPTION_IGNORED } from '../../formats/ignored-options.js';
import type { Settings } from '../options.js';
import type { Account } from '../run/account.js';

const PASSED_OVER: Record<PassedOver, string> = {
  comments: 'its comments are not in the output',
  instructions: 'its processing instructions are not in the output',
  header: 'its only row was taken as a header: give --header-row if it is one, or else --no-header',
  surroundings: 'what lies outside --select is not in the output',
};

/** Gives each reason why the output and the rejects file may lack something of the input. */
export function listReasonsToKeep(account: Account, output: string, settings: Settings): string[] {
  return [
    ...checkReading(account),
    ...checkMapping(account),
    ...checkOutput(output),
    ...checkRejects(account, settings),
    ...checkWarnings(account),
  ];
}

function checkReading({ isReadToEnd, passedOver }: Account): string[] {
  const reasons = [...passedOver].map((part) => PASSED_OVER[part]);
  return isReadToEnd ? reasons : ['the mapping stopped before its end', ...reasons];
}

function checkMapping({ counts: { skipped }, drops }: Account): string[] {
  const reasons: string[] = [];
  if (drops.items > 0) {
    const what = skipped ? `${skipped} of its records` : 'a bad item';
    reasons.push(`the mapping skipped ${what}, by errorHandling, onError or convertAll`);
  }
  if (drops.fields > 0) {
    reasons.push('the mapping dropped a bad field, by errorHandling or a defaultValue');
  }
  return reasons;
}

/** A link may lead to another input's output, or to a device. A dry run makes no file. */
function checkOutput(output: string): string[] {
  const isFile = lstatSync(output, { throwIfNoEntry: false })?.isFile() ?? true;
  return isFile ? [] : [`${output} is no ordinary file`];
}

function checkRejects(account: Account, { rejects }: Settings): string[] {
  const { counts, areRejectsKnown, areRejectsExact } = account;
  if (counts.rejected === 0) return [];
  if (rejects === undefined) return ['its rejected records are nowhere else: pass --rejects'];
  if (statSync(rejects, { throwIfNoEntry: false })?.isFile() === false) {
    return [`its rejected records went to ${rejects}, which is no file`];
  }
  if (!areRejectsKnown) {
    return [
      'an item was rejected after a reducer or a function of the whole stream, so the rejects ' +
        'file may lack the records behind it',
    ];
  }
  return areRejectsExact ? [] : ['the rejects file changes the type of a value, such as a bigint'];
}

function checkWarnings({ warnings }: Account): string[] {
  // An option that the output ignores is a matter of the call, and of no input.
  return warnings
    .filter(({ code, file }) => code !== OPTION_IGNORED || file !== undefined)
    .map(({ message }) => `a warning was given (${message})`);
}
