import { type ChildProcess, spawn } from 'node:child_process';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import type { Settings } from './job.js';

export interface WorkerProcess {
  readonly process: ChildProcess;
  /** Settles when the process has ended, with each job that it finished and how often that job had been started. */
  readonly ended: Promise<{ id: string; starts: number }[]>;
}

/** Starts a worker on this machine. On other machines, a service manager would run the same command. */
export function startWorker(
  settings: Settings,
  script = new URL('worker.ts', import.meta.url),
): WorkerProcess {
  const command = [
    '--import',
    import.meta.resolve('tsx'),
    fileURLToPath(script),
    settings.queueName,
    settings.parts,
  ];
  const child = spawn(process.execPath, command, {
    env: { ...process.env, REDIS_URL: settings.redisUrl },
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  process.once('exit', () => child.kill('SIGKILL'));
  const jobs: { id: string; starts: number }[] = [];
  createInterface(child.stdout).on('line', (line) => jobs.push(JSON.parse(line)));
  return {
    process: child,
    ended: new Promise((resolve) => child.once('close', () => resolve(jobs))),
  };
}
