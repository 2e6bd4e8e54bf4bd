import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { entries, root } from './support/manifest.js';

const read = (page) => readFileSync(join(root, page), 'utf8');
const declarations = entries.map((entry) => join(root, entry.require.replace(/cjs$/, 'd.cts')));
const program = ts.createProgram(declarations, {
  module: ts.ModuleKind.NodeNext,
  noLib: true,
  types: [],
});
const checker = program.getTypeChecker();

/** The names in a row's first cell. The row needs a description, and each name a link. */
function listNames(row) {
  expect(row).toMatch(/^\| [^|]+ \| \S.* \|$/);
  const links = row.split('|')[1].trim().split(', ');
  return links.map((link) => {
    expect(link).toMatch(/^\[`\w+`\]\([^)\s]+\)$/);
    return link.split('`')[1];
  });
}

/** The names in the first column of the sections whose heading names the entry. */
function listIndexed(entry) {
  const sections = read('docs/api.md').split(/^## /m);
  const own = sections.filter((text) => text.split('\n')[0].includes(`\`${entry}\``));
  return own
    .flatMap((text) => text.split('\n'))
    .filter((line) => line.startsWith('| ') && !line.startsWith('| Export |'))
    .flatMap(listNames);
}

test.each(entries.map(({ name }, at) => [name, at]))(
  'the index has each export of %s, and no other',
  (name, at) => {
    const module = checker.getSymbolAtLocation(program.getSourceFile(declarations[at]));
    const exported = checker.getExportsOfModule(module).map((symbol) => symbol.name);
    expect(listIndexed(name).sort()).toEqual(exported.sort());
  },
);

const pages = [
  'README.md',
  'CONTRIBUTING.md',
  ...readdirSync(join(root, 'docs'), { recursive: true }).map((name) => `docs/${name}`),
].filter((page) => page.endsWith('.md'));
const prose = (page) => read(page).replace(/^```[\s\S]*?^```/gm, '');
const toAnchor = (heading) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');

function isBroken(page, link) {
  const [path, anchor] = link.split('#');
  const target = path ? posix.join(posix.dirname(page), path) : page;
  const isShipped = /^(docs\/|src\/|README\.md|LICENSE)/.test(target) || page === 'CONTRIBUTING.md';
  if (!isShipped || !existsSync(join(root, target))) return true;
  if (!anchor) return false;
  return ![...prose(target).matchAll(/^#+ (.*)/gm)].some(
    ([, heading]) => toAnchor(heading) === anchor,
  );
}

test.each(pages)('each link in %s leads somewhere in the installed package', (page) => {
  const links = [...prose(page).matchAll(/\]\((?!https?:)([^)\s]+)\)/g)].map(([, link]) => link);
  expect(links.filter((link) => isBroken(page, link))).toEqual([]);
});

test('the README leads to the index, and that to every other page', () => {
  expect(read('README.md')).toContain('(docs/README.md)');
  const unlisted = pages
    .filter((page) => page.startsWith('docs/') && page !== 'docs/README.md')
    .filter((page) => !read('docs/README.md').includes(`(${posix.relative('docs', page)})`));
  expect(unlisted).toEqual([]);
});
