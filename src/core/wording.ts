// A message that names an option is written once, as a function of how options are spelt:
//
//   throw optionError((spell) => `${spell.option('delimiter')} must be one character`);
//
// The error's message has the library's spelling. The command and HTTP call `spellError` with
// theirs.

/** How the library, the command or HTTP refers to an option. */
export interface Spelling {
  /** The name alone: `headerRow`, or `limits.depth`. */
  option(name: string): string;
  /** The advice to give an option: `give the encoding option`. */
  give(name: string): string;
  /** The advice to turn an option off: `set quoting to false`. */
  turnOff(name: string): string;
  /** Follows a reason with the advice to raise a limit, where the reader can. */
  raise(reason: string, limit: string): string;
  /** Follows a reason with the advice to read the input as another format, where the reader can. */
  readAs(reason: string, format: string): string;
}

export type Wording = string | ((spell: Spelling) => string);

export const LIBRARY_SPELLING: Spelling = {
  option: (name) => name,
  give: (name) => `give the ${name} option`,
  turnOff: (name) => `set ${name} to false`,
  raise(reason, limit) {
    return `${reason}: raise ${this.option(`limits.${limit}`)} if that is meant`;
  },
  readAs: (reason, format) => `${reason}: give the format ${format}`,
};

export function spellOut(wording: Wording, spelling: Spelling = LIBRARY_SPELLING): string {
  return typeof wording === 'string' ? wording : wording(spelling);
}
