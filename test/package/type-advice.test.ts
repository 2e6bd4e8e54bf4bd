import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { compileExamples } from './support/compile-examples.js';
import { installedPackage } from './support/installed-package.js';
import { root } from './support/manifest.js';

const page = 'test/package/fixtures/advice.ts';
const code = readFileSync(join(root, page), 'utf8');
const PIN = /^\/\/ error: (.*)$/m;

/** Advice starts with a verb, after the fault and a colon or as a text of its own. */
const ADVICE =
  /(?:^|: )((?:add|annotate|change|declare|drop|end|give|ignore\(\)|include the|leave|make|name|nest|put|remove|set|use|wrap|write) .*)/;

/** The texts in the types of a source file. A template gives the piece before each gap. */
function listTexts(file: string) {
  const texts: string[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isLiteralTypeNode(node) && ts.isStringLiteralLike(node.literal)) {
      texts.push(node.literal.text);
    } else if (ts.isTemplateLiteralTypeNode(node)) {
      texts.push(node.head.text, ...node.templateSpans.map((span) => span.literal.text));
    }
    node.forEachChild(visit);
  };
  visit(ts.createSourceFile(file, readFileSync(file, 'utf8'), ts.ScriptTarget.Latest));
  return texts;
}

test('each wrong program gives its advice, and compiles once that is taken', async () => {
  const example = { page, line: 1, code };
  const problemsOf = compileExamples([example], (await installedPackage()).equipped);
  expect(problemsOf(example)).toEqual([]);
});

test('each wrong program is followed by a mended one', () => {
  const afterPins = code.split('\n\n').flatMap((paragraph) => paragraph.split(PIN)[2] ?? []);
  const countStatements = (text: string) =>
    ts.createSourceFile(page, text, ts.ScriptTarget.Latest).statements.length;
  expect(afterPins.length).toBeGreaterThan(0);
  expect(afterPins.filter((text) => countStatements(text) < 2)).toEqual([]);
});

test('each piece of advice in the types is tried', () => {
  const advice = readdirSync(join(root, 'src'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts'))
    .flatMap((file) => listTexts(join(root, 'src', file)))
    .flatMap((text) => ADVICE.exec(text)?.[1] ?? []);
  const pinned = code.match(new RegExp(PIN, 'gm'))?.join('\n');
  expect(advice.length).toBeGreaterThan(0);
  expect(advice.filter((words) => !pinned?.includes(words))).toEqual([]);
});
