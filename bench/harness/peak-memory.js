import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

const reporter = fileURLToPath(new URL('./report-peak.cjs', import.meta.url));

/** Runs Node with some arguments, and gives its peak resident memory and what it printed. */
export function measurePeakMemory(args, cwd) {
  const { status, output } = spawnSync(process.execPath, ['--require', reporter, ...args], {
    cwd,
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'pipe', 'pipe'],
  });
  const [, stdout, stderr, kibibytes] = output;
  if (status !== 0) throw new Error(`node ${args.join(' ')} exited with ${status}\n${stderr}`);
  return { megabytes: Math.round((Number(kibibytes) * 1024) / 1e6), stdout };
}
