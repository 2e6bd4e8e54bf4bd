import { once } from 'node:events';
import { createRouter } from '../../http/create-router.js';
import { isError } from '../../util/brands.js';
import type { Command } from '../command.js';
import { readErrorCode, readMessage, UsageError } from '../errors.js';
import { loadFunctions } from '../mapping/stored-file.js';
import { listen } from './listen.js';
import { loadConverters } from './load-converters.js';

/** Serves converters until a signal, then lets the current requests finish. */
export const serve: Command = async (invocation) => {
  const { settings, log, stdout, signal, forced } = invocation;
  const { port = 3000, host = '127.0.0.1', drainTimeout = 10_000, context, verbose } = settings;
  if (port > 65_535) throw new UsageError('--port must be 65535 or less');
  const apiKey = process.env.MAPWRIGHT_API_KEY;
  if (apiKey === '') {
    throw new UsageError('MAPWRIGHT_API_KEY is empty: give it a value, or unset it');
  }
  const converters = await loadConverters(invocation);
  const execute = settings.execute && { functions: await loadFunctions(settings) };
  const limits = {
    bodySize: settings.maxBodySize,
    streamSize: settings.maxStreamSize,
    depth: settings.maxDepth,
  };
  const error = (message: string, cause: unknown): void =>
    log.error(
      verbose ? `${message}\n${isError(cause) ? cause.stack : readMessage(cause)}` : message,
    );

  let route: ReturnType<typeof createRouter>;
  try {
    route = createRouter({
      converters,
      apiKey,
      limits,
      execute,
      context,
      logger: { error },
      draining: signal,
    });
  } catch (cause) {
    throw new UsageError(readMessage(cause), { cause });
  }
  const { url, drain } = await listen(route, port, host).catch((cause: unknown) => {
    const reason =
      readErrorCode(cause) === 'EADDRINUSE' ? 'the port is in use' : readMessage(cause);
    throw new UsageError(`cannot listen on ${host}:${port}: ${reason}`, { cause });
  });
  const names = Object.keys(converters);
  log.info(`serving ${names.join(', ') || 'stored mappings'}; try them at ${url}/docs`, {
    url,
    converters: names,
  });
  if (!apiKey && !/^http:\/\/(?:127\.|\[::1\])/.test(url)) {
    log.warn('MAPWRIGHT_API_KEY is not set, so anyone who can reach this address may convert');
  }
  stdout.write(`${url}\n`);

  if (!signal.aborted) await once(signal, 'abort');
  log.info('finishing the requests in hand');
  const giveUp = new AbortController();
  const timer = setTimeout(() => giveUp.abort(), Math.min(drainTimeout, 2 ** 31 - 1));
  forced.addEventListener('abort', () => giveUp.abort());
  const cut = await drain(giveUp.signal);
  clearTimeout(timer);
  if (cut) log.error(`${cut === 1 ? '1 request was' : `${cut} requests were`} cut off`, { cut });
  return cut ? 1 : 0;
};
