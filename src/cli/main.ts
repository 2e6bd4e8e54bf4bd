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
import { helpText } from './help.js';
import { createLog } from './log.js';
import type { Settings } from './options.js';
import { parseArguments } from './parse-arguments.js';
import { checkTogether } from './validate.js';

type Tool = Pick<Invocation, 'name' | 'converters'> & { readonly version?: string | undefined };

/** Runs one call of a tool, and gives its exit code once all that it wrote has left the process. */
export async function main(tool: Tool, args: readonly string[]): Promise<number> {
  const { stdout, stderr } = process;
  // A closed pipe is reported by the write that meets it.
  for (const stream of [stdout, stderr]) stream.off('error', ignore).on('error', ignore);
  // Until the arguments are read, this lets their faults be logged in the format that was asked for.
  let settings: Settings = / --log-format[ =]json /.test(` ${args.join(' ')} `)
    ? { logFormat: 'json' }
    : {};
  const stops = listenForStops();
  let code = 0;
  try {
    const { command, given, inputs, wants } = parseArguments(args, tool.name);
    if (wants === 'version') stdout.write(`${tool.version ?? tool.name}\n`);
    else if (wants === 'help' || !command) stdout.write(helpText(tool, command));
    else {
      const profile =
        given.config === undefined
          ? {}
          : await (await import('./profile.js')).profileOf(given, command);
      settings = { ...profile, ...given };
      checkTogether(settings);
      const run = await COMMANDS[command].load();
      const log = createLog(stderr, settings);
      const { name, converters } = tool;
      const stdin = {
        [Symbol.asyncIterator]: () => stops.guard(process.stdin)[Symbol.asyncIterator](),
      };
      code = await run({
        name,
        converters,
        settings,
        inputs,
        log,
        stdin,
        stdout,
        ...stops.signals,
      });
    }
  } catch (error) {
    if (readErrorCode(error) !== 'EPIPE') {
      code = chooseExitCode(error);
      const place = error instanceof DataError ? error.place : {};
      const expected = error instanceof DataError || error instanceof Interrupted;
      const origin = error instanceof UsageError ? error.cause : error;
      const stack = settings.verbose && !expected && isError(origin) ? `\n${origin.stack}` : '';
      createLog(stderr, settings).error(readMessage(error) + stack, place);
    }
  }
  stops.release();
  if (!stops.signals.signal.aborted) {
    await Promise.all(
      [stdout, stderr].map((stream) => new Promise((flushed) => stream.write('', flushed))),
    );
  }
  return code;
}

function listenForStops() {
  const first = new AbortController();
  const second = new AbortController();
  let input: NodeJS.ReadStream | undefined;
  const stop = (name: 'SIGINT' | 'SIGTERM'): void => {
    // The third gets the system's own treatment.
    if (first.signal.aborted) release();
    (first.signal.aborted ? second : first).abort(new Interrupted(name));
  };
  const release = (): void => {
    process.off('SIGINT', stop).off('SIGTERM', stop);
    input?.destroy();
  };
  process.on('SIGINT', stop).on('SIGTERM', stop);
  return {
    signals: { signal: first.signal, forced: second.signal },
    /** A read in hand would keep the process alive after the command has ended. */
    guard(stream: NodeJS.ReadStream): NodeJS.ReadStream {
      input = stream;
      return stream;
    },
    release,
  };
}

const ignore = (): undefined => undefined;
