import { COMMANDS } from './commands.js';
import { UsageError } from './errors.js';
import { type CommandName, OPTIONS, type Option, type Settings, toFlag } from './options.js';
import { checkedValue, suggestion } from './validate.js';

export interface Arguments {
  readonly command: CommandName | undefined;
  readonly given: Settings;
  readonly inputs: string[];
  readonly wants?: 'help' | 'version';
}

/** Reads `COMMAND [input…] [--flag value | --flag=value | --no-flag]…`. All after `--` is input. */
export function parseArguments(args: readonly string[], tool: string): Arguments {
  const end = args.includes('--') ? args.indexOf('--') : args.length;
  const words = args.slice(0, end);
  if (words[0] === 'help' || words.includes('--help') || words.includes('-h')) {
    return { command: words.find(isCommand), given: {}, inputs: [], wants: 'help' };
  }
  if (words.includes('--version')) {
    return { command: undefined, given: {}, inputs: [], wants: 'version' };
  }

  const command = words.shift();
  if (!isCommand(command)) throw unknownCommand(command, tool);

  const given: Record<string, unknown> = {};
  const inputs: string[] = [];
  for (let word = words.shift(); word !== undefined; word = words.shift()) {
    if (word === '-' || !word.startsWith('-')) {
      inputs.push(word);
      continue;
    }
    const [flag = '', attached] = word.split(/=(.*)/s);
    const [name, option] = findOption(flag, command, tool);
    if (option.kind === 'switch' || (option.negatable && flag.startsWith('--no-'))) {
      if (attached !== undefined) throw new UsageError(`${flag} takes no value`);
      if (Array.isArray(given[name])) throw new UsageError(`${flag} contradicts ${toFlag(name)}`);
      given[name] = !flag.startsWith('--no-');
      continue;
    }
    const text = attached ?? (words[0]?.startsWith('--') ? undefined : words.shift());
    if (text === undefined) throw new UsageError(`${flag} needs a value: ${flag} ${option.value}`);
    const value = checkedValue(option, text, flag);
    if (given[name] === false) throw new UsageError(`${flag} contradicts --no${flag.slice(1)}`);
    if (name in given && option.kind !== 'list') throw new UsageError(`${flag} is given twice`);
    given[name] = name in given ? [given[name], value].flat() : value;
  }
  inputs.push(...args.slice(end + 1));
  if (inputs.length && !COMMANDS[command].takesInputs) {
    const usage = `${tool} ${command} ${COMMANDS[command].usage}`;
    throw new UsageError(`${command} takes no argument such as ${inputs[0]}: ${usage}`);
  }
  return { command, given, inputs };
}

function isCommand(word: string | undefined): word is CommandName {
  return word !== undefined && Object.hasOwn(COMMANDS, word);
}

function unknownCommand(word: string | undefined, tool: string): UsageError {
  const names = Object.keys(COMMANDS);
  const isMissing = word === undefined || word.startsWith('-');
  const reason = isMissing ? 'a command must come first' : `${word} is no command`;
  const advice = suggestion(word ?? '', names) ?? `use ${names.join(', ')}, or see ${tool} --help`;
  return new UsageError(`${reason}: ${advice}`);
}

function findOption(flag: string, command: CommandName, tool: string): [string, Option] {
  const all = Object.entries<Option>(OPTIONS);
  const found = all.find(
    ([name, { short, kind, negatable }]) =>
      flag === toFlag(name) ||
      (short && flag === `-${short}`) ||
      ((kind === 'switch' || negatable) && flag === `--no${toFlag(name).slice(1)}`),
  );
  if (found?.[1].commands.includes(command)) return found;
  if (found) {
    throw new UsageError(
      `${flag} is an option of ${found[1].commands.join(', ')}, not of ${command}`,
    );
  }
  const flags = all
    .filter(([, { commands }]) => commands.includes(command))
    .map(([name]) => toFlag(name));
  throw new UsageError(
    `${flag} is no option: ${suggestion(flag, flags) ?? `see ${tool} ${command} --help`}`,
  );
}
