import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Converters } from '../../http/options.js';
import type { Invocation } from '../command.js';
import { UsageError } from '../errors.js';
import { importExports } from '../mapping/import-export.js';
import { isFile } from '../mapping/is-file.js';
import { loadMapping } from '../mapping/load-mapping.js';

type Named = [name: string, value: unknown];

const MODULE = /\.[cm]?[jt]sx?$/;
const STORED = /\.(?:jmap|json)$/;
/** What lies beside mappings in a folder, and is none. */
const SKIPPED =
  /^[._]|\.(?:d|test|spec)\.[cm]?[jt]sx?$|^(?:package|package-lock|[jt]sconfig.*)\.json$/;

const fileStem = (file: string): string => basename(file).replace(/(?:\.jmap)?\.[^.]+$/, '');

/**
 * Loads what `--using` names: a folder, a file, or one export. Without it, a tool serves its own
 * mappings.
 */
export async function loadConverters(invocation: Invocation): Promise<Converters> {
  const { using, execute } = invocation.settings;
  if (using === undefined) {
    if (execute || Object.keys(invocation.converters).length) {
      return invocation.converters as Converters;
    }
    throw new UsageError('serve needs --using, with a module or a folder');
  }
  const isFolder =
    !Object.hasOwn(invocation.converters, using) &&
    statSync(using, { throwIfNoEntry: false })?.isDirectory();
  const found = new Map<string, { value: unknown; source: string }>();
  for (const source of isFolder ? listMappingFiles(using) : [using]) {
    for (const [name, value] of await loadNamed(source, invocation)) {
      const other = found.get(name);
      // A file that only exports another's converter again is no clash.
      if (other && other.value !== value) {
        throw new UsageError(`${other.source} and ${source} both give the name ${name}`);
      }
      found.set(name, { value, source });
    }
  }
  if (!found.size) throw new UsageError(`${using} has no converter, pair or sequence`);
  return Object.fromEntries([...found].map(([name, { value }]) => [name, value])) as Converters;
}

function listMappingFiles(folder: string): string[] {
  return readdirSync(folder)
    .filter((name) => (MODULE.test(name) || STORED.test(name)) && !SKIPPED.test(name))
    .sort()
    .map((name) => join(folder, name))
    .filter(isFile);
}

/** A default export and a stored mapping take the name of their file. */
async function loadNamed(source: string, { settings, converters }: Invocation): Promise<Named[]> {
  if (isFile(source) && MODULE.test(source)) {
    return Object.entries(await importExports(source))
      .filter(([, value]) => typeof value === 'function' && !/^class\b/.test(`${value}`))
      .map(([name, value]) => [name === 'default' ? fileStem(source) : name, value]);
  }
  const mapping = await loadMapping({ settings: { ...settings, using: source }, converters });
  if (isFile(source)) return [[fileStem(source), mapping?.step]];
  const hash = source.lastIndexOf('#');
  const name = source.slice(hash + 1);
  const isDefault = hash >= 0 && name === 'default';
  return [[isDefault ? fileStem(source.slice(0, hash)) : name, mapping?.step]];
}
