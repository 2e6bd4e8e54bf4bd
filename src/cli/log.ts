import type { Settings } from './options.js';

type Write = (message: string, fields?: object) => void;

/** Writes to standard error. The fields show in JSON lines only, so a message must stand on its own. */
export interface Log {
  readonly info: Write;
  readonly warn: Write;
  readonly error: Write;
  /** Shows a bar on a terminal until the next message. `fraction` is absent when the size is unknown. */
  readonly progress: (records: number, fraction?: number) => void;
}

const BAR = 30;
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
      const done = Math.min(fraction ?? 0, 1);
      const bar = `[${'#'.repeat(Math.round(done * BAR)).padEnd(BAR, '-')}] ${Math.floor(done * 100)}% `;
      erase = '\r\x1b[K';
      stream.write(`${erase}${fraction === undefined ? '' : bar}${records} read`);
    },
  };
}

/** The name of a file or a field may hold control characters, which a terminal would obey. */
export function printable(text: string): string {
  return text.replace(
    /[^\P{Cc}\n\t]/gu,
    (control) => `\\x${control.charCodeAt(0).toString(16).padStart(2, '0')}`,
  );
}
