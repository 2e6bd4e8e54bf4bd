import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:net';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';
import { tsImport } from 'tsx/esm/api';

const TOOLS = {
  bun: '1.5.0',
  deno: '2.9.6',
  jest: '30.5.2',
  'jest-environment-jsdom': '30.5.2',
  next: '16.5.2',
  react: '19.3.1',
  'react-dom': '19.3.1',
  workerd: '1.20261211.1',
};

/** `MAPWRIGHT_RUNTIMES=folder` keeps the tools there, for a quick second run. */
const kept = process.env.MAPWRIGHT_RUNTIMES;
const project = kept ?? mkdtempSync(join(tmpdir(), 'mapwright-runtimes-'));

const env = {
  ...process.env,
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_DIR: join(project, 'deno-cache'),
  DENO_NO_UPDATE_CHECK: '1',
  NEXT_TELEMETRY_DISABLED: '1',
  // Otherwise Next.js asks the registry about its compilers for other platforms.
  NEXT_IGNORE_INCORRECT_LOCKFILE: '1',
};

export const tool = (path) => join(project, 'node_modules', path);

/** Runs a command that must succeed, and gives what it printed. */
export function run(command, args, cwd) {
  return promisify(execFile)(command, args, { cwd, env, timeout: 600_000 });
}

/** Installs the tools and the packed package, outside the repository. */
export async function installProject() {
  const support = await tsImport('../package/support/installed-package.ts', import.meta.url);
  const { tarball } = await support.installedPackage();
  writeFiles(project, { 'package.json': JSON.stringify({ private: true, dependencies: TOOLS }) });
  const flags = ['--prefix', project, '--prefer-offline', '--no-audit', '--no-fund'];
  await run('npm', ['install', ...flags, tarball], project);
}

/** The binary that `NEWEST_NODE` names, or else conda-forge's build, installed with micromamba. */
export async function findNewestNode() {
  if (process.env.NEWEST_NODE) return process.env.NEWEST_NODE;
  const prefix = join(project, 'newest-node');
  const channel = ['--override-channels', '--channel', 'conda-forge'];
  await run('micromamba', ['create', '--yes', '--prefix', prefix, ...channel, 'nodejs=26']).catch(
    (cause) => {
      throw new Error('Install micromamba, or set NEWEST_NODE to the path of Node 26', { cause });
    },
  );
  return join(prefix, 'bin', 'node');
}

export function removeProject() {
  if (!kept) rmSync(project, { recursive: true, force: true });
}

export function writeFiles(folder, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}

/** Gives a new folder of the project that holds the program. */
export function copyProgram() {
  const folder = mkdtempSync(join(project, 'program-'));
  cpSync(new URL('./program', import.meta.url), folder, { recursive: true });
  writeFiles(folder, { 'package.json': '{ "type": "module" }' });
  return folder;
}

export async function findFreePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

/** Starts a server, asks it three times, and stops it. Gives its JSON replies and its stderr. */
export async function askServer(command, args, cwd, port) {
  const child = spawn(command, args, { cwd, env, stdio: ['ignore', 'ignore', 'pipe'] });
  const closed = once(child, 'close');
  let stderr = '';
  child.stderr.setEncoding('utf8').on('data', (text) => {
    stderr += text;
  });
  const replies = [];
  try {
    for (let tries = 0; replies.length < 3; tries++) {
      if (child.exitCode !== null || tries > 300) throw new Error('the server does not answer');
      const signal = AbortSignal.timeout(30_000);
      const response = await fetch(`http://127.0.0.1:${port}/`, { signal }).catch((error) => {
        if (error.cause?.code !== 'ECONNREFUSED') throw error;
      });
      if (response) replies.push(await response.json());
      else await sleep(200);
    }
  } catch (cause) {
    throw new Error(`${command} failed\n${stderr}`, { cause });
  } finally {
    child.kill('SIGKILL');
    await closed;
  }
  return { replies, stderr };
}
