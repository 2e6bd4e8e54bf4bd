// The bundler of declarations drops their maps but keeps their comments. So each declared name goes
// through it between two comments that hold its place in src, and these become the bundle's map.

import { readFileSync, writeFileSync } from 'node:fs';
import { SourceMap } from 'node:module';
import { basename, dirname, posix, relative, resolve, sep } from 'node:path';
import { addSegment, GenMapping, toEncodedMap } from '@jridgewell/gen-mapping';
import ts from 'typescript';

const MARK = /\/\*@origin (\S+) (\d+) (\d+)\*\//;
const MAP_COMMENT = /^\/\/# sourceMappingURL=.*$/m;

/** Rewrites one module's declarations with a mark at each place that an editor may jump to. */
export function markOrigins(file) {
  const text = readFileSync(file, 'utf8').replace(MAP_COMMENT, '');
  const map = new SourceMap(JSON.parse(readFileSync(`${file}.map`, 'utf8')));
  const tree = ts.createSourceFile(file, text, ts.ScriptTarget.Latest, true);
  let marked = '';
  let copied = 0;
  for (const position of findTargets(tree)) {
    const { line, character } = tree.getLineAndCharacterOfPosition(position);
    const origin = map.findEntry(line, character);
    // A type that the compiler inferred is written nowhere in the source.
    if (origin.generatedLine !== line) continue;
    const path = relative('.', resolve(dirname(file), origin.originalSource));
    const place = [path.replaceAll(sep, '/'), origin.originalLine, origin.originalColumn];
    marked += `${text.slice(copied, position)}/*@origin ${place.join(' ')}*/`;
    copied = position;
  }
  writeFileSync(file, marked + text.slice(copied));
}

/** Gives both ends of each declared name, and of each member that has none, in order. */
function findTargets(tree) {
  const positions = new Set();
  const visit = (node) => {
    if (ts.isImportDeclaration(node) || ts.isExportDeclaration(node)) return;
    const isMember = ts.isTypeElement(node) || ts.isConstructorDeclaration(node);
    const target = node.name ?? (isMember || ts.isFunctionTypeNode(node) ? node : undefined);
    if (target) positions.add(target.getStart()).add(target.getEnd());
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return [...positions].sort((first, second) => first - second);
}

/** Takes the marks out of a bundle, and writes them beside it as its map. */
export function writeDeclarationMap(file) {
  const name = basename(file);
  const map = new GenMapping({ file: name });
  const lines = [];
  for (let text of readFileSync(file, 'utf8').split('\n')) {
    for (let found = MARK.exec(text); found; found = MARK.exec(text)) {
      const [mark, path, line, column] = found;
      const source = posix.join('..', path);
      addSegment(map, lines.length, found.index, source, Number(line), Number(column));
      text = text.replace(mark, '');
    }
    lines.push(text);
  }
  writeFileSync(`${file}.map`, JSON.stringify(toEncodedMap(map)));
  writeFileSync(file, `${lines.join('\n')}//# sourceMappingURL=${name}.map\n`);
}
