import { type FSWatcher, watch } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export interface FolderWatcher {
  /** Resolves after the time, or sooner if the folder has changed or the signal aborts. */
  wait(ms: number): Promise<void>;
  close(): void;
}

/** A file that is being written sends events without end. */
const LEAST_WAIT_MS = 25;

/**
 * File events only shorten a wait: network shares send none, and the system may have no watches
 * left.
 */
export function watchFolder(folder: string, signal: AbortSignal): FolderWatcher {
  let changed = new AbortController();
  const onChange = (): void => changed.abort();
  signal.addEventListener('abort', onChange);
  const watcher = tryToWatch(folder, onChange);
  return {
    async wait(ms) {
      await sleep(LEAST_WAIT_MS);
      if (ms > LEAST_WAIT_MS && !signal.aborted) {
        await sleep(ms - LEAST_WAIT_MS, undefined, { signal: changed.signal }).catch(
          () => undefined,
        );
      }
      changed = new AbortController();
    },
    close() {
      signal.removeEventListener('abort', onChange);
      watcher?.close();
    },
  };
}

function tryToWatch(folder: string, onChange: () => void): FSWatcher | undefined {
  try {
    return watch(folder, onChange).on('error', onChange);
  } catch {
    return undefined;
  }
}
