import { ejectStored } from '../../stored/eject/eject-stored.js';
import type { Command } from '../command.js';
import { UsageError } from '../errors.js';
import { withStoredFile } from '../mapping/stored-file.js';

export const eject: Command = async ({ inputs, settings, stdout }) => {
  const [file] = inputs;
  if (file === undefined || inputs.length > 1) {
    throw new UsageError('eject needs one file: a .jmap or a Schemorfer map');
  }
  const { keepNulls, mergeUnmapped } = settings;
  stdout.write(
    await withStoredFile(file, (mapping) => ejectStored(mapping, { keepNulls, mergeUnmapped })),
  );
  return 0;
};
