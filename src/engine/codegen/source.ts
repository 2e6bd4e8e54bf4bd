import { Scope } from './scope.js';

/** One function that is to be generated. */
export interface Source {
  /** Starts the name of its script in a debugger. */
  readonly name: string;
  /**
   * Writes statements that end by returning the function. Their own indentation and blank lines do
   * not matter: a line that ends in `{` opens a block, and one that starts with `}` closes it.
   */
  write(scope: Scope): string;
  /**
   * Many functions have this text, and differ only in the callbacks that they are given. V8
   * compiles equal text once, so they would share their call sites, and inline no callback.
   */
  readonly isUnique?: boolean;
}

/** Gives the text that `generate` compiles, with the line numbers that a stack trace shows. */
export function printSource(source: Source): string {
  const scope = new Scope();
  const script = toScript(source, scope);
  // The runtime puts two lines of its own above the script, which list these parameters.
  return `// Given: ${[...scope.bindings.keys()].join(', ')}\n\n${script}\n`;
}

export function toScript({ name, write }: Source, scope: Scope): string {
  const code = indent(write(scope));
  // A hash, unlike a count, is the same in the next run, so a breakpoint stays where it was set.
  const file = `${name.slice(0, 60).replace(/\W/g, '_')}-${hash(code)}.js`;
  return `'use strict';\n${code}//# sourceURL=mapwright://generated/${file}`;
}

function indent(source: string): string {
  let code = '';
  let margin = '';
  for (const untrimmed of source.split('\n')) {
    const line = untrimmed.trim();
    if (!line) continue;
    if (line.startsWith('}')) margin = margin.slice(2);
    code += `${margin}${line}\n`;
    if (line.endsWith('{')) margin += '  ';
  }
  return code;
}

function hash(text: string): string {
  let sum = 0;
  for (let index = 0; index < text.length; index++) {
    sum = (Math.imul(sum, 31) + text.charCodeAt(index)) | 0;
  }
  return (sum >>> 0).toString(36);
}
