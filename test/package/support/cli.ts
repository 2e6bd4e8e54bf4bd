import { type ChildProcessWithoutNullStreams, spawn } from 'node:child_process';
import * as fs from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { onTestFinished } from 'vitest';
import { installedPackage } from './installed-package.js';

interface Result {
  code: number | null;
  stdout: string;
  stderr: string;
}

/** The binary of the packed package. `MAPWRIGHT_BIN=dist/bin.js` skips the packing, for a quick run. */
export async function binPath() {
  const given = process.env.MAPWRIGHT_BIN;
  return given
    ? resolve(given)
    : fs.realpathSync(join((await installedPackage()).bare, 'node_modules/.bin/mapwright'));
}

/** A folder with some files, in which `mapwright` can be imported and run. Call it in a test: it ends with the test. */
export async function cliProject(files: Record<string, string | Uint8Array> = {}) {
  const bin = await binPath();
  const folder = fs.mkdtempSync(join(fs.realpathSync(tmpdir()), 'mapwright-cli-'));
  const children: ChildProcessWithoutNullStreams[] = [];
  onTestFinished(() => {
    for (const child of children) child.kill('SIGKILL');
    fs.rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  });
  fs.mkdirSync(join(folder, 'node_modules'));
  fs.symlinkSync(dirname(dirname(bin)), join(folder, 'node_modules/mapwright'), 'junction');

  const path = (name: string) => join(folder, name);
  const write = (name: string, content: string | Uint8Array) => {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  };
  for (const [name, content] of Object.entries(files)) write(name, content);

  /** Starts the command, and leaves its input open. Arguments given as text are cut at spaces. */
  const start = (args: string | string[], script = bin) => {
    const child = spawn(
      process.execPath,
      [script, ...(typeof args === 'string' ? args.split(' ') : args)],
      {
        cwd: folder,
      },
    );
    children.push(child);
    const output = { stdout: '', stderr: '' };
    for (const name of ['stdout', 'stderr'] as const) {
      child[name].setEncoding('utf8').on('data', (text) => {
        output[name] += text;
      });
    }
    child.stdin.on('error', () => undefined);
    const ended = new Promise<Result>((done) =>
      child.on('close', (code) => done({ code, ...output })),
    );
    return { child, output, ended };
  };

  return {
    folder,
    path,
    write,
    start,
    read: (name: string) => fs.readFileSync(path(name), 'utf8'),
    list: (name = '.') =>
      fs
        .readdirSync(path(name))
        .filter((entry) => entry !== 'node_modules')
        .sort(),
    run(args: string | string[], input = '', script = bin) {
      const { child, ended } = start(args, script);
      child.stdin.end(input);
      return ended;
    },
  };
}
