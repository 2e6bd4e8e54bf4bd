import { mkdir } from 'node:fs/promises';
import { dirname } from 'node:path';
import { isConverterError } from '../../core/error.js';
import { atomicFile } from '../../files/atomic-file.js';
import { Unreadable } from '../../formats/format.js';
import { isObject, isPlainObject } from '../../util/objects.js';
import type { Invocation } from '../command.js';
import type { DataError } from '../errors.js';
import { backupHook } from './backup.js';

/** The file of rejected records. It must end in `commit` or `abort`. */
export interface Rejects {
  add(record: unknown, error: DataError): void;
  flush(): Promise<void>;
  commit(): Promise<void>;
  abort(): Promise<void>;
}

/** Opens the file that `--rejects` names, or another path. There is none in a dry run. */
export async function openRejects(
  { settings, log }: Pick<Invocation, 'settings' | 'log'>,
  path = settings.rejects,
): Promise<Rejects | undefined> {
  if (path === undefined || settings.dryRun) return undefined;
  await mkdir(dirname(path), { recursive: true });
  const file = await atomicFile(path, backupHook(settings, log));
  let held = '';
  const flush = async (): Promise<void> => {
    const text = held;
    held = '';
    if (text) await file.write(Buffer.from(text));
  };
  return {
    add(record, error) {
      held += formatReject(record, error);
    },
    flush,
    commit: () => flush().then(file.commit),
    abort: file.abort,
  };
}

/** One line of a rejects file, with its line end. */
export function formatReject(record: unknown, { message, place, cause }: DataError): string {
  const issues = isConverterError(cause) ? cause.issues.map(({ cause: _, ...issue }) => issue) : [];
  const head = JSON.stringify({ version: 1, ...place, error: { message, issues } }).slice(0, -1);
  return record instanceof Unreadable
    ? `${head},"text":${JSON.stringify(record.text)}}\n`
    : `${head},"record":${stringifyLeniently(record)}}\n`;
}

/** A reject must never be refused in its turn, so what JSON has no form for is kept as text. */
function stringifyLeniently(record: unknown): string {
  const kept = (_key: string, value: unknown): unknown =>
    typeof value === 'bigint' || (typeof value === 'number' && !Number.isFinite(value))
      ? String(value)
      : value;
  return JSON.stringify(record, kept) ?? 'null';
}

/** Whether its line in the rejects file would be read as the same record again. */
export function isKeptExactly(value: unknown): boolean {
  if (typeof value === 'number') return Number.isFinite(value) && !Object.is(value, -0);
  if (Array.isArray(value) || isPlainObject(value))
    return Object.values(value).every(isKeptExactly);
  return value instanceof Unreadable || (typeof value !== 'bigint' && !isObject(value));
}
