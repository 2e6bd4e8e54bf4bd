import { join } from 'node:path';
import type { Folders } from './folders.js';
import type { InputFile } from './list-inputs.js';
import { nameKey } from './output-name.js';

/** Gives the reason for each input whose output has no place of its own. */
export function findClashes(
  inputs: readonly InputFile[],
  folders: Folders,
): Map<InputFile, string> {
  const clashes = new Map<InputFile, string>();
  const firsts = new Map<string, InputFile>();
  for (const input of inputs) {
    const output = join(folders.out, input.outputName);
    const key = nameKey(input.outputName);
    const first = firsts.get(key);
    const intrusion = folders.intrusion(input.outputName);
    if (intrusion) {
      clashes.set(
        input,
        `${input.path} would be written to ${output}, which belongs to ${intrusion}`,
      );
    } else if (first) {
      const reason =
        `${first.path} and ${input.path} would share the output ${output}: ` +
        'rename one, or narrow --pattern';
      clashes.set(first, clashes.get(first) ?? reason).set(input, reason);
    } else firsts.set(key, input);
  }
  return clashes;
}
