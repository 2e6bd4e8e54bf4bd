import type ts from 'typescript';
import type { Syntax } from '../compiler/compiler.js';
import type { Style } from '../model/code.js';

/** Each choice is the one that the file makes most often. */
export function readStyle(syntax: Syntax, file: ts.SourceFile): Style {
  const { text, statements } = file;
  const imports = statements.filter(syntax.isImportDeclaration);
  const simple = [...imports, ...statements.filter(syntax.isVariableStatement)];
  return {
    quote: mostCommon(imports.map(({ moduleSpecifier }) => text[moduleSpecifier.end - 1])) ?? "'",
    indent: mostCommon(listIndents(text)) ?? '  ',
    semicolon: mostCommon(simple.map(({ end }) => (text[end - 1] === ';' ? ';' : ''))) ?? ';',
    lineEnd: mostCommon(text.match(/\r\n|\n|\r/g) ?? []) ?? '\n',
  };
}

/** What each line that goes deeper adds to the indentation of the line before. */
function listIndents(text: string): string[] {
  // The lines of a block comment, which start with a star, stand one space in.
  const indents = text.match(/^[ \t]*(?=[^\s*])/gm) ?? [];
  return indents.flatMap((indent, line) => {
    const before = indents[line - 1] ?? '';
    const goesDeeper = indent !== before && indent.startsWith(before);
    return goesDeeper ? [indent.slice(before.length)] : [];
  });
}

/** The first one wins a tie. */
function mostCommon<Value>(values: readonly Value[]): Value | undefined {
  const counts = new Map<Value, number>();
  for (const value of values) counts.set(value, (counts.get(value) ?? 0) + 1);
  const [best] = [...counts].sort(([, one], [, other]) => other - one);
  return best?.[0];
}
