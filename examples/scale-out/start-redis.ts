import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { type AddressInfo, createServer } from 'node:net';
import { tmpdir } from 'node:os';

export interface Redis {
  readonly url: string;
  stop(): Promise<void>;
}

/** Gives the server at REDIS_URL, or starts one on a free loopback port. Only a server started here is ever stopped. */
export async function startRedis(): Promise<Redis> {
  if (process.env.REDIS_URL) return { url: process.env.REDIS_URL, stop: async () => {} };
  for (let tries = 1; ; tries++) {
    try {
      return await listen(await freePort());
    } catch (error) {
      // Another program may take the port between our test and the server's start.
      if (tries === 5 || !`${error}`.includes('Address already in use')) throw error;
    }
  }
}

async function freePort(): Promise<number> {
  const probe = createServer().listen(0, '127.0.0.1');
  await once(probe, 'listening');
  const { port } = probe.address() as AddressInfo;
  await once(probe.close(), 'close');
  return port;
}

function listen(port: number): Promise<Redis> {
  const options = ['--bind', '127.0.0.1', '--port', `${port}`, '--save', '', '--dir', tmpdir()];
  // A name of its own keeps it from loading a dump that some other server left there.
  options.push('--dbfilename', `scale-out-${process.pid}-${port}.rdb`);
  const server = spawn('redis-server', options, { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = new Promise((resolve) => server.once('close', resolve));
  process.once('exit', () => server.kill());
  const stop = async (): Promise<void> => {
    server.kill();
    await closed;
  };

  return new Promise((resolve, reject) => {
    let log = '';
    server.stdout.setEncoding('utf8').on('data', (text: string) => {
      log += text;
      if (log.includes('Ready to accept connections'))
        resolve({ url: `redis://127.0.0.1:${port}`, stop });
    });
    server.on('error', (cause) =>
      reject(new Error('cannot run redis-server: install it, or set REDIS_URL', { cause })),
    );
    void closed.then(() => reject(new Error(`redis-server ended before it was ready:\n${log}`)));
  });
}
