import type { Command } from './command.js';
import type { CommandName } from './options.js';

export interface CommandEntry {
  readonly usage: string;
  readonly summary: string;
  readonly takesInputs: boolean;
  /** A command is imported only when it is run, so that `--help` starts quickly. */
  readonly load: () => Promise<Command>;
}

export const COMMANDS: Readonly<Record<CommandName, CommandEntry>> = {
  convert: {
    usage: '[input…] [options]',
    summary: 'Convert files, or standard input, to one output',
    takesInputs: true,
    load: async () => (await import('./commands/convert.js')).convert,
  },
  batch: {
    usage: '--in DIR --out DIR [options]',
    summary: 'Convert each file in a folder',
    takesInputs: false,
    load: async () => (await import('./batch/batch.js')).batch,
  },
  watch: {
    usage: '--in DIR --out DIR [options]',
    summary: 'Convert each file in a folder, and each that arrives',
    takesInputs: false,
    load: async () => (await import('./batch/watch.js')).watch,
  },
  check: {
    usage: '[input…] --using FILE#NAME [options]',
    summary: 'List every error and unmapped source field, and write nothing',
    takesInputs: true,
    load: async () => (await import('./commands/check.js')).check,
  },
  explain: {
    usage: '--using FILE#NAME [options]',
    summary: 'Show where each target field comes from',
    takesInputs: false,
    load: async () => (await import('./commands/explain.js')).explain,
  },
  serve: {
    usage: '--using MODULE_OR_FOLDER [options]',
    summary: 'Serve converters over HTTP, with the key in MAPWRIGHT_API_KEY',
    takesInputs: false,
    load: async () => (await import('./serve/serve.js')).serve,
  },
  eject: {
    usage: 'FILE [options]',
    summary: 'Print a stored mapping as checked TypeScript',
    takesInputs: true,
    load: async () => (await import('./commands/eject.js')).eject,
  },
  fill: {
    usage: 'FILE_OR_FOLDER… [options]',
    summary: 'Write the rules that follow from the two types of each definition',
    takesInputs: true,
    load: async () => (await import('./commands/fill.js')).fill,
  },
};
