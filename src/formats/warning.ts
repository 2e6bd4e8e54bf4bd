import { type Spelling, spellOut, type Wording } from '../core/wording.js';

/**
 * A guess that a reader made, or a change that a writer made. It never quotes the data.
 *
 * @example
 * ```ts
 * import { type FormatWarning, readRecords } from 'mapwright/files';
 *
 * const onWarning = (warning: FormatWarning) => console.warn(warning.message);
 * const orders = readRecords('orders.csv', { onWarning });
 * ```
 */
export interface FormatWarning {
  /** The kind of warning, such as `'encoding-guessed'`. Each kind is given once for a file. */
  readonly code: string;
  readonly message: string;
  /** The option that settles the matter, if there is one. */
  readonly option?: string | undefined;
  /** The input that it is about. */
  readonly file?: string | undefined;
  /** From 1. */
  readonly line?: number | undefined;
  /** How many values it is about. */
  readonly count?: number | undefined;
}

export interface WarningOptions {
  /** Hears of each guess of a reader, and of what a writer alters. The default is silence. */
  readonly onWarning?: ((warning: FormatWarning) => void) | undefined;
}

export type Warn = (
  code: string,
  reason: Wording,
  details?: Pick<FormatWarning, 'option' | 'line' | 'count'>,
) => void;

const wordings = /* @__PURE__ */ new WeakMap<FormatWarning, Wording>();

/** Makes the function through which one reader or writer warns, once for each code. */
export function createWarn({
  onWarning,
  name,
}: WarningOptions & { name?: string | undefined }): Warn {
  const given = new Set<string>();
  return (code, reason, details = {}) => {
    if (!onWarning || given.has(code)) return;
    given.add(code);
    const position = [name, details.line].filter((part) => part !== undefined).join(':');
    const wording: Wording = (spell) => `${position && `${position}: `}${spellOut(reason, spell)}`;
    const warning = { code, message: spellOut(wording), ...(name && { file: name }), ...details };
    wordings.set(warning, wording);
    onWarning(warning);
  };
}

/** Gives a warning's message, with options spelt as an edge spells them. */
export function spellWarning(warning: FormatWarning, spelling: Spelling): string {
  return spellOut(wordings.get(warning) ?? warning.message, spelling);
}
