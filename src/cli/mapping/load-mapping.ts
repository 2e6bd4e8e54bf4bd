import { isPair } from '../../converter/directions.js';
import type { OwnStep } from '../../core/shape.js';
import { Mapping } from '../../records/mapping.js';
import type { Invocation } from '../command.js';
import { UsageError } from '../errors.js';
import { toFlag } from '../options.js';

/** The converter, pair or sequence, already turned round under `--reverse`. */
export interface LoadedMapping extends Mapping {
  /**
   * The module and the local files that it imports, as sorted absolute paths. For a built-in
   * mapping, the tool's script.
   */
  files(): Promise<string[]>;
}

const STORED = /\.(jmap|json)$/;

/** Loads what `--using` names. Without it there is no mapping, unless the tool has exactly one. */
export async function loadMapping({
  settings,
  converters,
}: Pick<Invocation, 'settings' | 'converters'>): Promise<LoadedMapping | undefined> {
  const names = Object.keys(converters);
  const { using = names.length === 1 ? names[0] : undefined, reverse } = settings;
  const isStored = using !== undefined && !Object.hasOwn(converters, using) && STORED.test(using);
  for (const option of ['functions', 'keepNulls', 'mergeUnmapped'] as const) {
    if (!isStored && !settings.execute && settings[option] !== undefined) {
      throw new UsageError(`${toFlag(option)} needs a stored mapping as --using`);
    }
  }
  if (using === undefined) {
    if (reverse) throw new UsageError('--reverse needs --using');
    if (settings.context) throw new UsageError('--context needs --using');
    return undefined;
  }
  const { value, file } = await findMapping(using, settings, converters);
  if (typeof value !== 'function') {
    throw new UsageError(`${using} is no converter, pair or sequence`);
  }
  if (reverse && !isPair(value)) {
    throw new UsageError(`--reverse needs a pair, and ${using} goes one way`);
  }
  const step = reverse && isPair(value) ? value.reverse : (value as OwnStep);
  return Object.assign(new Mapping(step), {
    async files() {
      const { listLocalFiles } = await import('./local-files.js');
      const roots = [file, settings.functions].filter((root) => root !== undefined);
      return (await Promise.all(roots.map(listLocalFiles))).flat().sort();
    },
  });
}

async function findMapping(
  using: string,
  settings: Invocation['settings'],
  builtIn: Invocation['converters'],
): Promise<{ value: unknown; file: string | undefined }> {
  if (Object.hasOwn(builtIn, using)) return { value: builtIn[using], file: process.argv[1] };
  if (STORED.test(using)) {
    const { loadStoredFile } = await import('./stored-file.js');
    return { value: await loadStoredFile(using, settings), file: using };
  }
  const { importExport } = await import('./import-export.js');
  return importExport(using, Object.keys(builtIn));
}
