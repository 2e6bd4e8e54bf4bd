import { lstat, mkdir, open, rename, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { describeKind, refusal } from '../../core/issues.js';
import { listKeys, parsePath, readPath } from '../../core/path.js';
import { copyAccess, syncFolder } from '../../files/atomic-file.js';
import { nameFile } from '../../files/name-file.js';
import type { OpenOutput } from '../../files/open-output.js';
import { createTemporaryPath } from '../../files/temporary-path.js';
import { FORMULAS_ESCAPED, warnOfFormulas } from '../../formats/csv/cell-encoder.js';
import { LOOK_AHEAD } from '../../formats/csv/options.js';
import type { Format, FormatOptions, Outline, Writer } from '../../formats/format.js';
import { warnOfIgnoredWriteOptions } from '../../formats/ignored-options.js';
import { loadSyntax } from '../../formats/load-syntax.js';
import { createWarn, type FormatWarning } from '../../formats/warning.js';
import { isDate } from '../../util/brands.js';
import { type Fields, isObject } from '../../util/objects.js';
import { UsageError } from '../errors.js';
import { backupHook } from './backup.js';
import type { Conversion } from './conversion.js';
import { fileNamer } from './file-namer.js';
import { refuseInput } from './same-file.js';

interface Part {
  readonly name: string;
  readonly writer: Writer;
  /** Bytes, since text cut from the input would keep its whole chunk alive. */
  held: Buffer[];
  text: string;
}

const MAX_HELD = 8 * 1024 * 1024;
const MAX_OPEN = 16;

/**
 * Writes a file for each value. They grow in a hidden folder, few of them open at once, and move in
 * when all are whole.
 */
export async function splitTarget(
  conversion: Conversion,
  options: FormatOptions & { format: Format },
  outline: () => Outline,
): Promise<OpenOutput> {
  const { output: folder = '.', settings, log } = conversion;
  const path = parsePath(settings.splitBy as string);
  const syntax = await loadSyntax(options.format);
  // Bad options are refused before anything is made.
  syntax.writer(options);
  warnOfIgnoredWriteOptions(options.format, options);
  if ((await stat(folder).catch(() => undefined))?.isFile()) {
    throw new UsageError(`--split-by needs a folder, and ${folder} is a file`);
  }
  if (!settings.dryRun) await mkdir(folder, { recursive: true });
  const draft = settings.dryRun ? undefined : createTemporaryPath(folder, 'split');
  if (draft) await mkdir(draft, { mode: 0o700 });
  const parts = new Map<string, Part>();
  const touched = new Set<Part>();
  const nameFor = fileNamer();
  let held = 0;
  let heldAsText = 0;
  let writing: Promise<unknown> = Promise.resolve();

  let count = 0;
  let escaped = 0;
  const warned = new Set<string>();

  /** The files are one output, so each warning is given once for them all. */
  const onWarning = (warning: FormatWarning): void => {
    if (warning.code === FORMULAS_ESCAPED) escaped += warning.count ?? 0;
    else if (!warned.has(warning.code)) options.onWarning?.(warning);
    warned.add(warning.code);
  };
  const createWriter = (): Writer => {
    const lookAhead = count < LOOK_AHEAD ? LOOK_AHEAD : 1;
    const { columns: inputColumns, names: sourceNames } = outline();
    const hints = { lookAhead, inputColumns, sourceNames, sourceYaml: () => outline().yaml };
    return syntax.writer({ ...options, onWarning, ...hints });
  };
  const append = (part: Part, text: string): void => {
    part.text += text;
    touched.add(part);
    heldAsText += text.length;
  };

  const spill = (last: boolean): Promise<unknown> => {
    held = 0;
    const queue = parts.values();
    const work = async (): Promise<void> => {
      for (const part of queue) {
        const bytes = Buffer.concat([
          ...part.held.splice(0),
          Buffer.from(last ? part.text + part.writer.end() : ''),
        ]);
        if (!draft || !(bytes.length || last)) continue;
        const file = await open(join(draft, part.name), 'a');
        await file
          .writeFile(bytes)
          .then(() => (last ? file.sync() : undefined))
          .finally(() => file.close())
          .catch((error: unknown) => Promise.reject(nameFile(error, join(folder, part.name))));
      }
    };
    const workers = Array.from({ length: MAX_OPEN }, work);
    writing = Promise.allSettled(workers);
    return Promise.all(workers);
  };
  const discard = async (): Promise<void> => {
    await writing;
    if (draft) await rm(draft, { recursive: true, force: true }).catch(() => undefined);
  };

  return {
    add(record) {
      const value = isObject(record) ? readPath(record as Fields, path) : undefined;
      if (value === undefined || (isObject(value) && !isDate(value))) {
        throw refusal(
          `--split-by needs a plain value here, but got ${describeKind(value)}`,
          'VALIDATION',
          listKeys(path),
        );
      }
      const label = isDate(value) ? value.toISOString() : String(value);
      const key = `${typeof value}:${label}`;
      const known = parts.get(key);
      const writer = known?.writer ?? createWriter();
      const text = writer.write(record);
      const part = known ?? {
        name: `${nameFor(label, key)}.${options.format}`,
        writer,
        held: [],
        text: '',
      };
      if (!known) parts.set(key, part);
      append(part, text);
      // The files share one look-ahead, or many small ones would hold the whole input.
      if (++count === LOOK_AHEAD) {
        for (const each of parts.values()) append(each, each.writer.release?.() ?? '');
      }
      return heldAsText;
    },
    async flush() {
      for (const part of touched) {
        part.held.push(Buffer.from(part.text));
        part.text = '';
      }
      touched.clear();
      held += heldAsText;
      heldAsText = 0;
      if (held > MAX_HELD) await spill(false);
    },
    async commit() {
      const moves = [...parts.values()].map(({ name }) => ({ name, file: join(folder, name) }));
      await refuseInput(
        moves.map(({ file }) => file),
        conversion,
      );
      await spill(true);
      warnOfFormulas(createWarn(options), escaped);
      const olds = await Promise.all(moves.map(({ file }) => lstat(file).catch(() => undefined)));
      const blocked = moves[olds.findIndex((old) => old?.isDirectory())];
      if (blocked) throw new UsageError(`${blocked.file} is a folder, and cannot be replaced`);
      const backUp = backupHook(settings, log);
      for (const [at, { name, file }] of moves.entries()) {
        const old = olds[at];
        if (!draft) log.info(`would ${old ? 'replace' : 'write'} ${file}`, { output: file });
        else {
          if (old?.isFile()) {
            const fresh = await open(join(draft, name), 'r+');
            await copyAccess(old, fresh).finally(() => fresh.close());
          }
          if (old) await backUp?.(file);
          // A link of that name is replaced, not followed: it might lead out of the folder.
          await rename(join(draft, name), file);
        }
      }
      await discard();
      if (draft) await syncFolder(folder);
    },
    abort: discard,
  };
}
