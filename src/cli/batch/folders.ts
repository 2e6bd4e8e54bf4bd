import { realpathSync, statSync } from 'node:fs';
import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { UsageError } from '../errors.js';
import { type Settings, toFlag } from '../options.js';

/** The places of a run. */
export interface Folders {
  /** As the user wrote it, for messages. */
  readonly in: string;
  readonly out: string;
  /**
   * The real paths of the folders and files that are the command's own, and so are never inputs.
   */
  readonly own: ReadonlySet<string>;
  /** The option that names a place which this output would intrude on. */
  intrusion(outputName: string): string | undefined;
}

const MUST_DIFFER = [
  ['in', 'out'],
  ['in', 'doneDir'],
  ['in', 'errorDir'],
  ['out', 'doneDir'],
  ['out', 'errorDir'],
  ['rejects', 'pidFile'],
  ['rejects', 'config'],
] as const;
const FOLDERS = ['in', 'out', 'doneDir', 'errorDir'] as const;
const PATH_OPTIONS = [...FOLDERS, 'rejects', 'pidFile', 'config'] as const;

/** Checks the places that the settings name, and makes none of them. */
export function checkFolders(settings: Settings, mappingFiles: readonly string[]): Folders {
  if (settings.in === undefined) throw new UsageError('--in is missing: name the folder to read');
  if (settings.out === undefined) {
    throw new UsageError('--out is missing: name the folder to write to');
  }
  if (settings.delete && settings.doneDir !== undefined) {
    throw new UsageError('give --delete or --done-dir, not both');
  }
  const real = new Map(
    PATH_OPTIONS.flatMap((name) =>
      settings[name] ? [[name, realPath(settings[name])] as const] : [],
    ),
  );
  for (const name of FOLDERS) {
    const path = settings[name];
    if (path !== undefined && !(isFolder(path) ?? name !== 'in')) {
      throw new UsageError(`${toFlag(name)} ${path} is no folder`);
    }
  }
  for (const [one, other] of MUST_DIFFER) {
    if (real.has(one) && real.get(one) === real.get(other)) {
      throw new UsageError(`${toFlag(one)} and ${toFlag(other)} must not be the same`);
    }
  }
  const out = realPath(settings.out);
  const guarded = [...real].filter(([, path]) => !isWithin(out, path));
  return {
    in: settings.in,
    out: settings.out,
    own: new Set([...real.values(), ...mappingFiles.map(realPath)]),
    intrusion(outputName) {
      const found = guarded.find(([, path]) => isWithin(join(out, outputName), path));
      return found && toFlag(found[0]);
    },
  };
}

/** Follows symbolic links as far as the path exists. */
export function realPath(given: string): string {
  const path = resolve(given);
  try {
    return realpathSync.native(path);
  } catch {
    return dirname(path) === path ? path : join(realPath(dirname(path)), basename(path));
  }
}

/** Undefined if nothing is there yet. */
function isFolder(path: string): boolean | undefined {
  try {
    return statSync(path, { throwIfNoEntry: false })?.isDirectory();
  } catch {
    return false;
  }
}

function isWithin(path: string, folder: string): boolean {
  const way = relative(folder, path);
  return way.split(sep)[0] !== '..' && !isAbsolute(way);
}
