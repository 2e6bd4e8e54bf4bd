import type { Settings } from './options.js';

type Write = (message: string, fields?: object) => void;

/**
 * Writes to standard error. The fields show in JSON lines only, so a message must stand on its own.
 */
export interface Log {
  readonly info: Write;
  readonly warn: Write;
  readonly error: Write;
  /**
   * Shows a bar on a terminal until the next message. `fraction` is absent when the size is
   * unknown.
   */
  readonly progress: (records: number, fraction?: number) => void;
}

const BAR_WIDTH = 30;
const REDRAW_MS = 100;

export function createLog(
  stream: NodeJS.WritableStream & { isTTY?: boolean },
  settings: Settings,
): Log {
  const json = settings.logFormat === 'json';
  const showsBar = stream.isTTY && !json && !settings.quiet;
  let drawnAt = 0;
  let erase = '';

  const writer =
    (level: 'info' | 'warning' | 'error'): Write =>
    (message, fields) => {
      if (level === 'info' && settings.quiet) return;
      const line = json
        ? JSON.stringify({ version: 1, time: new Date().toISOString(), level, message, ...fields })
        : `${level === 'info' ? '' : `${level}: `}${printable(message)}`;
      stream.write(`${erase}${line}\n`);
      erase = '';
    };

  return {
    info: writer('info'),
    warn: writer('warning'),
    error: writer('error'),
    progress(records, fraction) {
      if (!showsBar || Date.now() - drawnAt < REDRAW_MS) return;
      drawnAt = Date.now();
      const bar = fraction === undefined ? '' : `${formatBar(Math.min(fraction, 1))} `;
      erase = '\r\x1b[K';
      stream.write(`${erase}${bar}${records} read`);
    },
  };
}

export function formatSeconds(ms: number): string {
  return `${(ms / 1000).toFixed(2)} s`;
}

function formatBar(fraction: number): string {
  const filled = '#'.repeat(Math.round(fraction * BAR_WIDTH));
  return `[${filled.padEnd(BAR_WIDTH, '-')}] ${Math.floor(fraction * 100)}%`;
}

/** The name of a file or a field may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
