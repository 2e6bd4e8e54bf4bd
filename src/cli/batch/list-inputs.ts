import { readdir } from 'node:fs/promises';
import { join } from 'node:path';
import picomatch from 'picomatch';
import { formatByName } from '../../files/choose-format.js';
import { readErrorCode, readMessage } from '../errors.js';
import type { Settings } from '../options.js';
import { type Folders, realPath } from './folders.js';
import { outputName } from './output-name.js';
import { readStamp, type Stamp } from './stamp.js';

export interface InputFile {
  /** The path from the input folder, with `/` between its parts. */
  readonly name: string;
  readonly path: string;
  /** The path from the output folder. */
  readonly outputName: string;
  readonly stamp: Stamp;
}

export interface Listing {
  /** In the order of their names. */
  readonly inputs: InputFile[];
  /** The paths of files that were passed over because their extension names no format. */
  readonly unknown: string[];
  /** A message for each thing that could not be looked at. */
  readonly errors: string[];
}

/**
 * Finds the inputs. It goes only as deep as `--pattern` reaches, and follows no link to a folder.
 */
export async function listInputs(folders: Folders, settings: Settings): Promise<Listing> {
  const { pattern, from } = settings;
  const matches = pattern ? createMatcher(pattern) : () => true;
  const depth = pattern?.includes('**')
    ? Number.POSITIVE_INFINITY
    : (pattern?.split('/').length ?? 1);
  const root = realPath(folders.in);
  const listing: Listing = { inputs: [], unknown: [], errors: [] };

  const take = (name: string): void => {
    const path = join(folders.in, name);
    const stamp = readStamp(path);
    if (!stamp) {
      if (name.includes('\uFFFD')) {
        listing.errors.push(`cannot open ${path}: its name is not UTF-8`);
      }
    } else if (pattern || from || formatByName(name)) {
      listing.inputs.push({ name, path, outputName: outputName(name, settings), stamp });
    } else listing.unknown.push(path);
  };

  const visit = async (prefix: string, level: number): Promise<void> => {
    const entries = await readdir(join(folders.in, prefix), { withFileTypes: true });
    for (const entry of entries.sort((one, other) => (one.name < other.name ? -1 : 1))) {
      const name = prefix + entry.name;
      if (entry.name.startsWith('.') || folders.own.has(join(root, name))) continue;
      try {
        if (entry.isDirectory()) {
          if (level < depth) await visit(`${name}/`, level + 1);
        } else if (matches(name)) take(name);
      } catch (error) {
        if (readErrorCode(error) !== 'ENOENT') listing.errors.push(readMessage(error));
      }
    }
  };

  await visit('', 1).catch((error) => listing.errors.push(readMessage(error)));
  return listing;
}

function createMatcher(pattern: string): (name: string) => boolean {
  // Without `posix`, picomatch takes `[!a]` for "! or a". Names have `/` on every system.
  const matches = picomatch(pattern.normalize(), { posix: true, windows: false });
  // macOS stores an accent apart from its letter, and a keyboard gives the two as one.
  return (name) => matches(name.normalize());
}
