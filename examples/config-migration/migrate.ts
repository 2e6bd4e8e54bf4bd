import { check, createConverter, each, sequence, withDefault } from 'mapwright/strict';
import type { ConfigV1, ConfigV2, Database, DatabaseV1 } from './config.js';

const toDatabase = createConverter<DatabaseV1, Database>()(
  ({ field }) => [
    field(
      'url',
      ['user', 'host', 'port'],
      (user, host, port) => `postgres://${user}@${host}:${port}`,
    ),
    field('tls', 'use_ssl', (on) => (on ? 'required' : 'off')),
  ],
  { strictSource: true },
);

const fromVersion1 = sequence(
  check((version: number) => version === 1, 'only version 1 can be migrated'),
  () => 2 as const,
);

/** With `strictSource`, a setting of `ConfigV1` that no rule carries over is a compile error. */
export const migrate = createConverter<ConfigV1, ConfigV2>()(
  ({ copy, field }) => [
    copy('version', fromVersion1),
    field('name', 'service_name'),
    copy('countries', (codes) => codes.split(',').map((code) => code.trim())),
    field(
      'http.port',
      'listen_port',
      check((port: number) => Number.isInteger(port), 'a port must be a whole number'),
    ),
    field('http.timeoutMs', 'timeout_seconds', (seconds) => seconds * 1000),
    field('logging.level', 'log_level', withDefault('info')),
    field('storage.primary', 'database', toDatabase),
    field('storage.replicas', 'replicas', each(toDatabase)),
  ],
  { strictSource: true },
);
