import { main } from './main.js';

/**
 * What makes a tool your own.
 *
 * @example
 * ```ts
 * import type { CliOptions } from 'mapwright/cli';
 *
 * const options: CliOptions = { name: 'acme', version: '1.0.0', converters: {} };
 * ```
 */
export interface CliOptions {
  /** What the help and the messages call the tool. */
  readonly name: string;
  /** What `--version` prints. */
  readonly version?: string | undefined;
  /**
   * The converters, pairs and sequences that `--using` may name. If there is just one, it is the
   * default.
   */
  readonly converters: Readonly<Record<string, (input: never, ctx: never) => unknown>>;
}

/**
 * A command-line tool.
 *
 * @example
 * ```ts
 * import type { Cli } from 'mapwright/cli';
 *
 * const showHelp = (cli: Cli) => cli.run(['--help']);
 * ```
 */
export interface Cli {
  /**
   * Runs a command, by default the one that the process was started with. Gives the exit code, and
   * sets `process.exitCode`.
   */
  run(args?: readonly string[]): Promise<number>;
}

/**
 * Makes a tool that has the commands of `mapwright`, with your converters built in.
 *
 * @example
 * ```ts
 * import { createConverter } from 'mapwright/strict';
 * import { createCli } from 'mapwright/cli';
 *
 * const user = createConverter<{ user_name: string }, { name: string }>()(({ field }) => [
 *   field('name', 'user_name'),
 * ]);
 * await createCli({ name: 'acme', converters: { user } }).run();
 * ```
 */
export function createCli(options: CliOptions): Cli {
  if (
    typeof options?.name !== 'string' ||
    typeof options.converters !== 'object' ||
    !options.converters
  ) {
    throw new TypeError('createCli needs a name and an object of converters');
  }
  return {
    async run(args = process.argv.slice(2)) {
      const code = await main(options, args);
      process.exitCode = code;
      return code;
    },
  };
}
