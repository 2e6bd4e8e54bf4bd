import { type FSWatcher, watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export interface Alarm {
  /** Resolves after the time, or sooner if the folder has changed or the signal aborts. */
  wait(ms: number): Promise<void>;
  close(): void;
}

/** A file that is being written sends events without end. */
const LEAST_WAIT_MS = 25;

/** File events only shorten a wait: network shares send none, and the system may have no watches left. */
export function folderAlarm(folder: string, signal: AbortSignal): Alarm {
  let rung = new AbortController();
  const ring = (): void => rung.abort();
  signal.addEventListener('abort', ring);
  const watcher = tryToWatch(folder, ring);
  return {
    async wait(ms) {
      await sleep(LEAST_WAIT_MS);
      if (ms > LEAST_WAIT_MS && !signal.aborted) {
        await sleep(ms - LEAST_WAIT_MS, undefined, { signal: rung.signal }).catch(() => undefined);
      }
      rung = new AbortController();
    },
    close() {
      signal.removeEventListener('abort', ring);
      watcher?.close();
    },
  };
}

function tryToWatch(folder: string, ring: () => void): FSWatcher | undefined {
  try {
    return watch(folder, ring).on('error', ring);
  } catch {
    return undefined;
  }
}
