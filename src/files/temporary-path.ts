import { hostname } from 'node:os';
import { join } from 'node:path';

/** The process that made a temporary file. */
export interface TemporaryOwner {
  readonly pid: number;
  /** A process id means nothing on another machine, or in another container. */
  readonly isOnThisHost: boolean;
}

const TEMPORARY_NAME = /^\..+\.([1-9]\d{0,9})-(?:([\da-f]{8})-)?[\da-z]{8}\.tmp$/s;

/** A new hidden path in a folder. It names this process, so that a later one can clear it away. */
export function createTemporaryPath(folder: string, label: string): string {
  const random = Math.random().toString(36).slice(2, 10).padEnd(8, '0');
  return join(folder, `.${label.slice(0, 48)}.${process.pid}-${hashHost()}-${random}.tmp`);
}

/** There is no owner for a name that is not one of ours. */
export function readTemporaryOwner(name: string): TemporaryOwner | undefined {
  const [, pid, host] = TEMPORARY_NAME.exec(name) ?? [];
  return pid === undefined ? undefined : { pid: Number(pid), isOnThisHost: host === hashHost() };
}

function hashHost(): string {
  let hash = 0;
  // Deno asks for a permission of its own to name the host. There, a file counts as another host's.
  const host = 'Deno' in globalThis ? `${Math.random()}` : hostname();
  for (const byte of Buffer.from(host)) hash = (Math.imul(hash, 31) + byte) >>> 0;
  return hash.toString(16).padStart(8, '0');
}
