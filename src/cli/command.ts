import type { Log } from './log.js';
import type { Settings } from './options.js';
import type { SignalListener } from './signals.js';

/** What a command is given. */
export interface Invocation {
  /** The name of the tool. */
  readonly name: string;
  /** The mappings that `--using` may name, in a tool made by `createCli`. */
  readonly converters: Readonly<Record<string, unknown>>;
  readonly settings: Settings;
  /** The arguments that are no options. */
  readonly inputs: readonly string[];
  readonly log: Log;
  readonly stdin: AsyncIterable<Uint8Array | string>;
  readonly stdout: NodeJS.WritableStream;
  /** Aborts at the first SIGINT, SIGTERM or SIGHUP, with an `Interrupted` as its reason. */
  readonly signal: AbortSignal;
  /** Aborts at the second, for a command that finishes its current work after the first. */
  readonly forced: AbortSignal;
  readonly interruptibly: SignalListener['interruptibly'];
}

/** Gives the exit code. What it throws is logged, and becomes a code by `chooseExitCode`. */
export type Command = (invocation: Invocation) => Promise<number>;

/** The inputs of a command. With none named, it is standard input. */
export function listInputPaths({ inputs }: Invocation): readonly string[] {
  return inputs.length ? inputs : ['-'];
}
