import { isPair } from '../../converter/pair-of.js';
import type { OwnStep } from '../../core/shape.js';
import type { Invocation } from '../command.js';
import { UsageError } from '../errors.js';

export interface Mapping {
  /** The converter, pair or sequence, already turned round under `--reverse`. */
  readonly step: OwnStep;
  /** The module and the local files that it imports, as sorted absolute paths. For a built-in mapping, the tool's script. */
  files(): Promise<string[]>;
}

/** Loads what `--using` names. Without it there is no mapping, unless the tool has exactly one. */
export async function loadMapping({
  settings,
  converters,
}: Pick<Invocation, 'settings' | 'converters'>): Promise<Mapping | undefined> {
  const names = Object.keys(converters);
  const { using = names.length === 1 ? names[0] : undefined, reverse } = settings;
  if (using === undefined) {
    if (reverse) throw new UsageError('--reverse needs --using');
    if (settings.context) throw new UsageError('--context needs --using');
    return undefined;
  }
  const { value, file } = Object.hasOwn(converters, using)
    ? { value: converters[using], file: process.argv[1] }
    : await (await import('./import-export.js')).importExport(using, names);
  if (typeof value !== 'function') throw new UsageError(`${using} is no converter, pair or sequence`);
  if (reverse && !isPair(value)) throw new UsageError(`--reverse needs a pair, and ${using} goes one way`);
  return {
    step: reverse && isPair(value) ? value.reverse : (value as OwnStep),
    files: async () => (file ? (await import('./local-files.js')).localFiles(file) : []),
  };
}
