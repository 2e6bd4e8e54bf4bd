import { definitionError } from '../core/issues.js';
import { INPUT_FORMATS, type InputFormat } from '../formats/format.js';

const OTHER_EXTENSIONS = /* @__PURE__ */ new Map<string, InputFormat>([
  ['jsonl', 'ndjson'],
  ['yml', 'yaml'],
  ['tab', 'tsv'],
]);

export function isGzipName(path: string): boolean {
  return /\.gz$/i.test(path);
}

/** The format that a file's extension names, with or without `.gz`. */
export function formatByName(path: string): InputFormat | undefined {
  const extension = /\.(\w+)$/.exec(path.replace(/\.gz$/i, ''))?.[1]?.toLowerCase() ?? '';
  return INPUT_FORMATS.find((format) => format === extension) ?? OTHER_EXTENSIONS.get(extension);
}

/** The format that was given, or else the one that the path names. */
export function chooseFormat(given: string | undefined, path?: string): InputFormat {
  const format =
    given === undefined ? formatByName(path ?? '') : INPUT_FORMATS.find((known) => known === given);
  if (format) return format;
  const what =
    given === undefined
      ? `cannot tell the format of ${path ?? 'a stream'}`
      : `${given} is no format`;
  throw definitionError(`${what}: give one of ${INPUT_FORMATS.join(', ')}`);
}
