import { isError } from '../util/brands.js';
import type { Invocation } from './command.js';
import { COMMANDS } from './commands.js';
import {
  chooseExitCode,
  DataError,
  Interrupted,
  readErrorCode,
  readMessage,
  UsageError,
} from './errors.js';
import { formatHelp } from './help.js';
import { createLog } from './log.js';
import type { CommandName, Settings } from './options.js';
import { parseArguments } from './parse-arguments.js';
import { listenForSignals } from './signals.js';
import { checkTogether } from './validate.js';

type Tool = Pick<Invocation, 'name' | 'converters'> & { readonly version?: string | undefined };

/** Runs one call of a tool, and gives its exit code once all that it wrote has left the process. */
export async function main(tool: Tool, args: readonly string[]): Promise<number> {
  const { stdout, stderr } = process;
  // A closed pipe is reported by the write that meets it.
  for (const stream of [stdout, stderr]) stream.off('error', ignore).on('error', ignore);
  // Until the arguments are read, this lets their errors be logged in the format that was asked
  // for.
  const asksForJson = / --log-format[ =]json /.test(` ${args.join(' ')} `);
  let settings: Settings = asksForJson ? { logFormat: 'json' } : {};
  const { close, ...listener } = listenForSignals();
  let code = 0;
  try {
    const { command, given, inputs, wants } = parseArguments(args, tool.name);
    if (wants === 'version') {
      stdout.write(`${tool.version ?? tool.name}\n`);
    } else if (wants === 'help' || !command) {
      stdout.write(formatHelp(tool, command));
    } else {
      settings = await addProfile(given, command);
      checkTogether(settings);
      const run = await COMMANDS[command].load();
      const log = createLog(stderr, settings);
      const { name, converters } = tool;
      code = await run({ name, converters, settings, inputs, log, stdout, ...listener });
    }
  } catch (error) {
    if (readErrorCode(error) !== 'EPIPE') {
      code = chooseExitCode(error);
      logError(error, settings);
    }
  }
  close();
  if (!listener.signal.aborted) await Promise.all([flush(stdout), flush(stderr)]);
  return code;
}

async function addProfile(flags: Settings, command: CommandName): Promise<Settings> {
  if (flags.config === undefined) return flags;
  const { loadProfile } = await import('./profile.js');
  return { ...(await loadProfile(flags, command)), ...flags };
}

function logError(error: unknown, settings: Settings): void {
  const position = error instanceof DataError ? error.place : {};
  const isExpected = error instanceof DataError || error instanceof Interrupted;
  const cause = error instanceof UsageError ? error.cause : error;
  const stack = settings.verbose && !isExpected && isError(cause) ? `\n${cause.stack}` : '';
  createLog(process.stderr, settings).error(readMessage(error) + stack, position);
}

function flush(stream: NodeJS.WriteStream): Promise<unknown> {
  return new Promise((flushed) => stream.write('', flushed));
}

const ignore = (): undefined => undefined;
