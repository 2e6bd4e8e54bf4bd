import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export function isInOurPackage(file: string): boolean {
  return readPackageName(dirname(file)) === 'mapwright';
}

function readPackageName(folder: string): unknown {
  const manifest = join(folder, 'package.json');
  if (!existsSync(manifest)) {
    return folder === dirname(folder) ? undefined : readPackageName(dirname(folder));
  }
  try {
    return JSON.parse(readFileSync(manifest, 'utf8')).name;
  } catch {
    // A manifest that cannot be read is not ours.
    return undefined;
  }
}
