import { formatByName } from '../../files/choose-format.js';
import { toOutputFormat } from '../../formats/format.js';
import type { Settings } from '../options.js';

/**
 * An input keeps its name unless a format is given. Digits after a dot, as in `export.001`, are no
 * extension.
 */
export function outputName(input: string, { from, to }: Settings): string {
  const named = formatByName(input);
  const isNamedRightly = from === undefined || from === named;
  const format = to ?? (isNamedRightly ? undefined : toOutputFormat(from));
  return format ? `${input.replace(/\.gz$/i, '').replace(/\.[a-z]\w*$/i, '')}.${format}` : input;
}

/** Names with one key are one file on some disks, which ignore case or how an accent is encoded. */
export function nameKey(name: string): string {
  return name.normalize('NFC').toLowerCase();
}
