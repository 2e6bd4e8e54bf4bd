import type { Invocation } from './command.js';
import { COMMANDS } from './commands.js';
import { type CommandName, OPTIONS, type Option, toFlag } from './options.js';

/** The help of a tool, or of one of its commands. */
export function formatHelp(
  { name, converters }: Pick<Invocation, 'name' | 'converters'>,
  command?: CommandName,
): string {
  const builtIn = Object.keys(converters);
  const commandRows = Object.entries(COMMANDS).map(
    ([word, { summary }]) => [word, summary] as const,
  );
  const parts = command
    ? [
        `Usage: ${name} ${command} ${COMMANDS[command].usage}`,
        `${COMMANDS[command].summary}.`,
        `Options:\n${formatTable(listOptionRows(command))}`,
      ]
    : [
        `Usage: ${name} COMMAND [options]`,
        `Commands:\n${formatTable(commandRows)}`,
        `For the options of a command, run ${name} COMMAND --help.`,
      ];
  if (builtIn.length) parts.push(`Mappings for --using: ${builtIn.join(', ')}`);
  parts.push('Exit codes: 0 for success, 1 for bad data, 2 for a wrong call.');
  return `${parts.join('\n\n')}\n`;
}

function listOptionRows(command: CommandName): [string, string][] {
  return Object.entries<Option>(OPTIONS)
    .filter(([, { commands }]) => commands.includes(command))
    .map(([name, { short, value = '', help, choices }]) => [
      `${short ? `-${short}, ` : '    '}${toFlag(name)} ${value}`,
      choices ? `${help}: ${choices.join(', ')}` : help,
    ]);
}

function formatTable(rows: readonly (readonly [string, string])[]): string {
  const width = Math.max(...rows.map(([left]) => left.length));
  return rows.map(([left, right]) => `  ${left.padEnd(width)}  ${right}`).join('\n');
}
