import { join } from 'node:path';
import ts from 'typescript';
import { expect } from 'vitest';
import { root } from './manifest.js';

// The file is never written. Its place inside the package lets it import the package by name.
const path = join(root, 'editing.ts').replaceAll('\\', '/');
const IMPLICIT_ANY_PARAMETER = 7006;
const settings = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};

let text = '';
let version = 0;

// The service keeps the files that it has parsed, but each new version gets a checker that knows nothing yet.
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  getCompilationSettings: () => settings,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getProjectVersion: () => `${version}`,
  getScriptFileNames: () => [path],
  getScriptVersion: (name) => (name === path ? `${version}` : ''),
  getScriptSnapshot: (name) =>
    ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
});

/** Changes the file, as a keystroke does, and gives the place of the cursor, which `‸` marks. */
function type(marked: string) {
  text = marked.replace('‸', '');
  version++;
  return marked.indexOf('‸');
}

/** The names that an editor offers at the cursor, straight after a keystroke. */
export function complete(marked: string) {
  const offered = service.getCompletionsAtPosition(path, type(marked), {});
  return offered?.entries.map(({ name }) => name).sort();
}

function showTypeAt(position: number) {
  const info = service.getQuickInfoAtPosition(path, position);
  return ts
    .displayPartsToString(info?.displayParts)
    .replace(/^[^:]*: /, '')
    .replace(/\s+/g, ' ');
}

/** The type that an editor shows for the name before the cursor, straight after a keystroke. */
export function hover(marked: string) {
  return showTypeAt(type(marked) - 1);
}

/** The errors that the checker of the last question goes on to report. */
export function listErrors() {
  return service.getSemanticDiagnostics(path).map(({ code, messageText }) => ({
    code,
    message: ts.flattenDiagnosticMessageText(messageText, ' '),
  }));
}

/**
 * Expects help at `parameter.‸`. The order of the questions matters: a checker that has reported
 * its errors has settled every call, and so hides the faults of one that has not.
 */
export function expectHelp(marked: string, members: readonly string[]) {
  const offered = complete(marked);
  const shown = showTypeAt(marked.indexOf('.‸') - 1);
  const untyped = listErrors().filter(({ code }) => code === IMPLICIT_ANY_PARAMETER);

  const isPrimitive = members === TEXT || members === NUMBER;
  expect(offered).toEqual(isPrimitive ? expect.arrayContaining([...members]) : members);
  expect(shown).not.toMatch(/^(any|unknown|never|)$/);
  expect(untyped).toEqual([]);
}

/** Some of the members of a primitive. The lists of the other types are whole. */
export const TEXT = ['toUpperCase'];
export const NUMBER = ['toFixed'];

export const ORDER = ['buyer', 'gift', 'id', 'lines', 'payer', 'stock'];
export const BUYER = ['email', 'name'];
export const LINE = ['price', 'sku'];
export const RECEIPT = ['count', 'label', 'labels', 'note', 'shelf'];
export const CONTEXT = ['locale'];

/** The types that the cases are written on. */
export const MODELS = `
  interface Buyer { name: string; email: string }
  interface Line { sku: string; price: number }
  interface Order {
    id: number; buyer: Buyer; gift?: Buyer; payer: Buyer | null; lines: Line[]; stock: Record<string, Line>;
  }
  interface Receipt { label: string; count: number; note?: string; labels: string[]; shelf: Record<string, string> }
  interface Context { locale: string }
  declare const order: Order;
  declare const lines: Line[];`;

export type Case = readonly [code: string, members: readonly string[]];

/** A callback's `(x, ctx) => x.‸` stands for three cases: that one, one without `ctx`, and one at `ctx.‸`. */
export function withAndWithoutContext([code, members]: Case): Case[] {
  return [
    [code.replace('(x, ctx)', '(x)'), members],
    [code, members],
    [code.replace('x.‸', 'ctx.‸'), CONTEXT],
  ];
}
