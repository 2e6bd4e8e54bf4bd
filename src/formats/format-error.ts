import { ConverterError } from '../core/error.js';
import { withFacts } from '../core/issue-facts.js';
import { spellOut, type Wording } from '../core/wording.js';

export interface Position {
  /** The file, or whatever else the input is called. */
  readonly file?: string | undefined;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
}

/**
 * Input that is not well formed, or that is past a limit. Its message is `file:line:column:
 * reason`.
 *
 * @example
 * ```ts
 * import { FormatError, parseText } from 'mapwright/files';
 *
 * try {
 *   parseText('{\n  "id": }', 'json');
 * } catch (error) {
 *   if (error instanceof FormatError) console.error(error.line, error.column);
 * }
 * ```
 */
export class FormatError extends ConverterError implements Position {
  readonly file: string | undefined;
  readonly line: number;
  readonly column: number;
  /** The limit that the input is past, if that is the error. */
  readonly limit: string | undefined;

  /** The reason must not quote the data. */
  constructor(reason: string, { file, line, column }: Position, limit?: string) {
    super(placeReason(reason, { file, line, column }), 'INVALID_SOURCE');
    this.name = 'FormatError';
    this.file = file;
    this.line = line;
    this.column = column;
    this.limit = limit;
  }
}

/** Makes a `FormatError` whose reason may name an option. */
export function formatError(reason: Wording, position: Position, limit?: string): FormatError {
  const error = new FormatError(spellOut(reason), position, limit);
  if (typeof reason === 'string') return error;
  const wording: Wording = (spell) => placeReason(reason(spell), error);
  for (const issue of error.issues) withFacts(issue, { wording });
  return error;
}

function placeReason(reason: string, { file, line, column }: Position): string {
  return `${file === undefined ? '' : `${file}:`}${line}:${column}: ${reason}`;
}
