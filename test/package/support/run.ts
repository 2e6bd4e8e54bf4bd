import { spawn } from 'node:child_process';
import { once } from 'node:events';

// An outer `npm test` or git hook sets variables that would point a child at this repository.
const inherited = Object.entries(process.env).filter(
  ([name]) =>
    !/^(npm_(package|lifecycle)_.*|npm_config_local_prefix|GIT_(DIR|WORK_TREE|INDEX_FILE)|NODE_PATH)$/.test(
      name,
    ),
);
const env = { ...Object.fromEntries(inherited), NO_COLOR: '1', FORCE_COLOR: undefined };

/** Runs a command to its end, whatever its exit status. */
export async function attempt(command: string, args: string[], cwd: string) {
  const child = spawn(command, args, {
    cwd,
    env,
    stdio: ['ignore', 'pipe', 'pipe'],
    timeout: 280_000,
  });
  let stdout = '';
  let stderr = '';
  child.stdout.setEncoding('utf8').on('data', (text) => {
    stdout += text;
  });
  child.stderr.setEncoding('utf8').on('data', (text) => {
    stderr += text;
  });
  const [status] = await once(child, 'close');
  return { status: status as number | null, stdout, stderr };
}

/** Runs a command that must succeed. A failure throws with all that the command printed. */
export async function run(command: string, args: string[], cwd: string) {
  const { status, stdout, stderr } = await attempt(command, args, cwd);
  if (status !== 0)
    throw new Error(`${command} ${args.join(' ')} exited with ${status}\n${stdout}${stderr}`);
  return { stdout, stderr };
}
