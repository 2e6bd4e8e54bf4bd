import { type ChildProcess, fork, spawnSync } from 'node:child_process';

/** One contender, in a plain Node process of its own. */
export class ContenderProcess {
  readonly #child: ChildProcess;

  constructor(
    suiteUrl: string,
    index: number,
    readonly name: string,
  ) {
    this.#child = fork(new URL('./worker.js', import.meta.url), [suiteUrl, String(index), name], {
      // Replacing the arguments keeps the runner's TypeScript loader out of the child.
      execArgv: ['--expose-gc'],
      serialization: 'advanced',
    });
  }

  ask<Reply>(
    command: 'start' | 'calibrate' | 'sample' | 'close',
    options?: object,
  ): Promise<Reply> {
    return new Promise((resolve, reject) => {
      const fail = (reason: string) => reject(new Error(`${this.name}: ${reason}`));
      const onExit = (code: number | null, signal: string | null) =>
        fail(`its process ended (${signal ?? code})`);
      this.#child.once('exit', onExit);
      this.#child.once('message', ({ reply, failure }: { reply: Reply; failure?: string }) => {
        this.#child.off('exit', onExit);
        if (failure === undefined) resolve(reply);
        else fail(failure);
      });
      this.#child.send({ command, options }, (error) => error && fail(error.message));
    });
  }

  /** Ties the main thread to the first core that it may use, where `taskset` exists. Virtual cores differ in speed. */
  pin(): void {
    const pid = String(this.#child.pid);
    const core = /: (\d+)/.exec(
      spawnSync('taskset', ['-cp', pid], { encoding: 'utf8' }).stdout ?? '',
    )?.[1];
    if (core) spawnSync('taskset', ['-cp', core, pid]);
  }

  async close(): Promise<void> {
    if (!this.#child.connected) return;
    try {
      await this.ask('close');
    } finally {
      if (this.#child.connected) this.#child.disconnect();
    }
  }
}
