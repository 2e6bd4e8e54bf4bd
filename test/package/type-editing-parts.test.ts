import { join } from 'node:path';
import ts from 'typescript';
import { describe, expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { root } from './support/manifest.js';
import { scratchFolder } from './support/scratch-folder.js';

// The file is never written. Its place inside the package lets it import the package by name.
const path = join(root, 'editing.ts').replaceAll('\\', '/');
const options = {
  strict: true,
  module: ts.ModuleKind.NodeNext,
  lib: ['lib.es2022.d.ts'],
  types: [],
};
const parsedFiles = ts.createDocumentRegistry();

const preamble = (entry: string) => `import * as m from '${entry}';
  type Card = { type: 'card'; last4: string };
  type Pay = Card | { type: 'cash'; change: number };
  type A = { a: string };
  type B = { b: string };
  type Ctx = { tenant: string };
  declare const pair: m.Pair<A, B>;
  declare const input: m.StandardSchema<A>;\n`;

/** A service that has checked nothing yet, as after a keystroke. */
function open(text: string) {
  const host: ts.LanguageServiceHost = {
    ...ts.sys,
    useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [path],
    getScriptVersion: (name) => (name === path ? text : ''),
    getScriptSnapshot: (name) =>
      ts.ScriptSnapshot.fromString(name === path ? text : (ts.sys.readFile(name) ?? '')),
  };
  return ts.createLanguageService(host, parsedFiles);
}

describe.each(['mapwright', 'mapwright/strict'])('%s', (entry) => {
  test.each([
    ["m.createUnion<Pay, string>()('|')", 'type'],
    ["m.createUnion<Pay, string>()('|', {})", 'type'],
    ["m.createUnion<Pay, B>()(['type', '|'], [])", 'b'],
    ["m.createUnion<Pay, string>()('type', { | })", 'cash'],
    ["m.createUnion<Pay, string>()('type', { card: (card) => card.| })", 'last4'],
    ["m.createUnion<Pay, string>()('type', { cash: () => '', card: (card) => card.| })", 'last4'],
    ["m.createUnion<Card, string, Ctx>()('type', { card: (_, ctx) => ctx.| })", 'tenant'],
    [
      "m.createUnion<Pay, string>()('type', { card: (card) => card.| }, { fallback: () => '' })",
      'last4',
    ],
    [
      "m.createUnion<Pay, string>()('type', { card: () => '' }, { fallback: (rest) => rest.| })",
      'change',
    ],
    [
      "m.createUnion<Pay, string>()('type', { card: (c) => c.last4 }, { fallback: (rest) => rest.| })",
      'change',
    ],
    [
      "m.enumMap<'a' | (string & {}), string>()({ a: 'x' }, { fallback: (other) => other.| })",
      'trim',
    ],
    ["m.enumMap<'a' | 'b', string>()({ | })", 'b'],
    ["m.enumMap<'a' | 'b', 'x' | 'y'>()({ a: 'x', | })", 'b'],
    ['m.codec((wire: A) => ({ b: wire.a }), (domain) => domain.|)', 'b'],
    ['m.codec<A, B>((wire) => wire.|, pair.reverse)', 'a'],
    ['m.merge(pair, (from) => ({ c: from.| }))', 'a'],
    ["m.applyPatch({ a: '', b: '' }, { | })", 'b'],
    ["m.assignPatch({ home: { zip: '' } }, { home: { | } })", 'zip'],
  ])('completes %s', (code, expected) => {
    const marked = preamble(entry) + code;
    const at = marked.lastIndexOf('|');
    const service = open(marked.slice(0, at) + marked.slice(at + 1));
    expect(
      service.getCompletionsAtPosition(path, at, {})?.entries.map(({ name }) => name),
    ).toContain(expected);
    expect(service.getSemanticDiagnostics(path).map(({ code }) => code)).not.toContain(7006);
  });

  test.each([
    ["m.createUnion<Card, string>()('type', { card: () => '' })", 'Converter<Card, string,'],
    [
      "m.createUnion<Card, string>()('type', { card: async () => '' })",
      'Callable<Card, string | Promise<string>,',
    ],
    ["m.createUnion<A & { t: 1 }, B & { k: 1 }>()(['t', 'k'], [[1, 1, pair]])", 'Pair<A & {'],
    ["m.enumMap<'a', 1>()({ a: 1 })", 'Pair<"a", 1,'],
    ['m.codec(pair.forward, pair.reverse)', 'Pair<A, B,'],
    ['m.invert(pair)', 'Pair<B, A,'],
    ['m.invert(m.codec(pair.forward, pair.reverse))', 'Converter<B, A,'],
    ['m.validated(pair, { input })', 'Converter<unknown, B,'],
    ['m.schema(input)', 'Converter<unknown, A,'],
    ['m.merge(pair, pair.forward)', 'Transformer<A, {'],
    ['m.patchOf(pair)', 'Pair<Patch<A,'],
    ['m.patchOf(pair.reverse)', 'Converter<Patch<B,'],
  ])('shows the type of %s', (code, start) => {
    const text = `${preamble(entry)}const made = ${code};`;
    const parts = open(text).getQuickInfoAtPosition(path, text.indexOf('made'))?.displayParts;
    const shown = ts.displayPartsToString(parts).replace('const made: ', '').replaceAll('m.', '');
    expect(shown.slice(0, start.length)).toBe(start);
  });

  test.each([
    [
      "m.createUnion<Pay, string>()('type', { card: (card) => card.last4 })",
      "no branch for the tag 'cash'",
    ],
    [
      "m.createUnion<Pay, B & { k: 1 }>()(['type', 'k'], [['card', 1, pair]])",
      "no branch for the wire tag 'cash'",
    ],
    ["m.enumMap<'a' | 'b' | 'c', 1 | 2 | 3>()({ a: 1, b: 2 })", "no entry for the wire member 'c'"],
    ['m.enumMap<1 | 2 | 3, 1 | 2 | 3>()([[1, 1], [2, 2]])', "no entry for the wire member '3'"],
  ])('starts the one message for %s with its sentence', (code, sentence) => {
    const errors = open(preamble(entry) + code).getSemanticDiagnostics(path);
    const messages = errors.map((error) =>
      ts.flattenDiagnosticMessageText(error.messageText, '\n'),
    );
    expect(messages).toEqual([expect.stringMatching(`^.{0,79}${sentence}`)]);
  });

  test('writes declarations for a first call that is exported alone', async () => {
    const code = `import { createUnion, enumMap } from '${entry}';
      export const defineUnion = createUnion<{ type: 'a' }, string>();
      export const defineEnum = enumMap<'a', 1>();`;
    const folder = scratchFolder((await installedPackage()).equipped, { 'user.mts': code });
    const program = ts.createProgram([join(folder, 'user.mts')], {
      ...options,
      declaration: true,
      skipLibCheck: true,
    });
    expect(ts.getPreEmitDiagnostics(program).map(({ messageText }) => messageText)).toEqual([]);
  });
});
