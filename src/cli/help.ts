import type { Invocation } from './command.js';
import { COMMANDS } from './commands.js';
import { type CommandName, flagOf, OPTIONS, type Option } from './options.js';

/** The help of a tool, or of one of its commands. */
export function helpText(
  { name, converters }: Pick<Invocation, 'name' | 'converters'>,
  command?: CommandName,
): string {
  const builtIn = Object.keys(converters);
  const parts = command
    ? [
        `Usage: ${name} ${command} ${COMMANDS[command].usage}`,
        `${COMMANDS[command].summary}.`,
        `Options:\n${table(optionRows(command))}`,
      ]
    : [
        `Usage: ${name} COMMAND [options]`,
        `Commands:\n${table(Object.entries(COMMANDS).map(([word, { summary }]) => [word, summary]))}`,
        `For the options of a command, run ${name} COMMAND --help.`,
      ];
  if (builtIn.length) parts.push(`Mappings for --using: ${builtIn.join(', ')}`);
  return `${parts.join('\n\n')}\n\nExit codes: 0 for success, 1 for bad data, 2 for a wrong call.\n`;
}

function optionRows(command: CommandName): [string, string][] {
  return Object.entries<Option>(OPTIONS)
    .filter(([, { commands }]) => commands.includes(command))
    .map(([name, { short, value = '', help, choices }]) => [
      `${short ? `-${short}, ` : '    '}${flagOf(name)} ${value}`,
      choices ? `${help}: ${choices.join(', ')}` : help,
    ]);
}

function table(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}
