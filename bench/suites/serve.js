import { fork } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { apiUser } from '../fixtures/user.js';

// The contenders' processes do not get the runner's arguments, but they inherit its environment.
if (process.argv.includes('--quick')) process.env.SERVE_SECONDS ??= '3';
const SECONDS = Number(process.env.SERVE_SECONDS ?? 10);
const WARM_SECONDS = 2;

const url = (path) => new URL(path, import.meta.url);
const quoted = (path) => JSON.stringify(url(path));

const SCRIPTS = {
  'users.mjs': `
    import { createConverter } from ${quoted('../../dist/index.js')};
    import { userRules } from ${quoted('../fixtures/user.js')};
    export const toUser = createConverter()(userRules);`,
  'bare.mjs': `
    import { createServer } from 'node:http';
    import { FastResponse, toNodeHandler } from ${quoted('../../node_modules/srvx/dist/adapters/node.mjs')};
    import { toUserByHand } from ${quoted('../fixtures/user.js')};
    const init = { headers: { 'content-type': 'application/json' } };
    const handler = async (request) => new FastResponse(JSON.stringify(toUserByHand(await request.json())), init);
    const server = createServer(toNodeHandler(handler));
    server.listen(0, '127.0.0.1', () => console.log('http://127.0.0.1:' + server.address().port));`,
  'probe.cjs': `
    process.on('disconnect', () => process.exit());
    process.on('message', () => {
      gc();
      const { heapUsed, external } = process.memoryUsage();
      process.send(heapUsed + external);
    });`,
};

const BARE = ['bare.mjs'];
const SERVE = [
  fileURLToPath(url('../../dist/bin.js')),
  'serve',
  '--using',
  'users.mjs',
  '--port',
  '0',
  '--quiet',
];
const REQUEST = {
  method: 'POST',
  headers: { 'content-type': 'application/json' },
  body: JSON.stringify(apiUser(7)),
};

/** Starts a server and warms it. Then it gives the time of a request under load, the reply, and the memory kept. */
async function underLoad([script, ...args], seconds) {
  const { default: autocannon } = await import('autocannon');
  const cwd = mkdtempSync(join(tmpdir(), 'mapwright-bench-'));
  for (const [name, text] of Object.entries(SCRIPTS)) writeFileSync(join(cwd, name), text);
  const server = fork(script, args, {
    cwd,
    execArgv: ['--expose-gc', '--require', './probe.cjs'],
    env: { ...process.env, MAPWRIGHT_API_KEY: undefined },
    stdio: ['ignore', 'pipe', 'inherit', 'ipc'],
  });
  try {
    const [address] = await once(server.stdout, 'data', { signal: AbortSignal.timeout(30_000) });
    const target = `${`${address}`.trim()}/v1/convert/toUser`;
    const output = await (await fetch(target, REQUEST)).text();
    const load = async (duration) => {
      const run = await autocannon({
        ...REQUEST,
        url: target,
        connections: 50,
        duration,
        expectBody: output,
      });
      const failed = run.errors + run.non2xx + run.mismatches;
      if (failed) throw new Error(`${failed} requests failed`);
      // Interference only ever costs requests, so the figure is the upper quartile of the seconds.
      return 1e6 / run.requests.p75;
    };
    await load(WARM_SECONDS);
    const micros = seconds && (await load(seconds));
    server.send('memory');
    const [bytes] = await once(server, 'message');
    return { micros, bytes, output };
  } finally {
    server.kill('SIGKILL');
    rmSync(cwd, { recursive: true, force: true, maxRetries: 3 });
  }
}

const time = (command) => async () => {
  const { micros, output } = await underLoad(command, SECONDS);
  return { value: Math.round(micros * 10) / 10, output };
};
const memory = (seconds) => async () =>
  Math.round((await underLoad(SERVE, seconds)).bytes / 1e5) / 10;

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: `One JSON object over HTTP, 50 connections on loopback for ${SECONDS} seconds`,
    note: 'A ratio of 1.25 is 80% of the requests. Any failed or different reply fails the run.',
    unit: 'µs a request',
    turns: 4,
    contenders: { 'bare handler': time(BARE), 'mapwright serve': time(SERVE) },
    targets: { 'mapwright serve': { against: 'bare handler', atMost: 1.25 } },
  },
  {
    title: 'Memory that mapwright serve holds after a collection',
    unit: 'MB',
    contenders: { warm: memory(0), [`after ${SECONDS} more seconds`]: memory(SECONDS) },
    targets: { [`after ${SECONDS} more seconds`]: { against: 'warm', atMost: 1.2 } },
  },
];
