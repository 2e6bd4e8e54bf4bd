import { canGenerate, noteRefusal } from './availability.js';
import { evaluate } from './evaluate.js';
import { Scope } from './scope.js';

/**
 * Writes statements that end by returning a function. Their own indentation and blank lines do not
 * matter: a line that ends in `{` opens a block, and one that starts with `}` closes it.
 */
export type Writer = (scope: Scope) => string;

/** Compiles the function that `write` gives, or gives `undefined` where that is off or refused. */
export function generate<F>(name: string, write: Writer): F | undefined {
  if (!canGenerate()) return undefined;
  const scope = new Scope();
  const script = toScript(name, write(scope));
  try {
    return evaluate(script, scope.bindings) as F;
  } catch (error) {
    noteRefusal(error);
    return undefined;
  }
}

/** Gives the source that `generate` compiles, with the line numbers that a stack trace shows. */
export function printSource(name: string, write: Writer): string {
  const scope = new Scope();
  const script = toScript(name, write(scope));
  // The runtime puts two lines of its own above the script, which list these parameters.
  return `// Given: ${[...scope.bindings.keys()].join(', ')}\n\n${script}\n`;
}

let serial = 0;

/**
 * Gives a function name that no other has. V8 compiles equal source once, so two functions that
 * differ only in the callbacks they are given would share call sites, and inline neither's.
 */
export function uniqueName(prefix: string): string {
  return `${prefix}${++serial}`;
}

function toScript(name: string, source: string): string {
  const code = indent(source);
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
