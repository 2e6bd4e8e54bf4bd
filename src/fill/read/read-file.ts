import type ts from 'typescript';
import { memoize } from '../../util/memoize.js';
import type { Project } from '../compiler/compiler.js';
import type { SourceFile } from '../model/definition.js';
import { findDefinitions } from './definitions.js';
import { readImports } from './imports.js';
import { readStyle } from './style.js';
import { findNodes } from './syntax.js';
import type { TypeReader } from './types.js';

export function readFile(types: TypeReader, path: string, file: ts.SourceFile): SourceFile {
  const { syntax } = types.project;
  const imports = readImports(syntax, file);
  return {
    path,
    text: file.text,
    style: readStyle(syntax, file),
    imports,
    ...findDefinitions(types, file, imports),
    isTaken: memoize((name) => isTaken(types.project, file, name)),
  };
}

/**
 * The file must use the name, so the DOM's `Comment` does not stand in the way of an import. And a
 * definition must see it, so a parameter called `record` elsewhere does not.
 */
function isTaken({ syntax, inspector }: Project, file: ts.SourceFile, name: string): boolean {
  if (!file.text.includes(name)) return false;
  if (!findNodes(file, syntax.isIdentifier).some(({ text }) => text === name)) return false;
  const { Value, Type, Namespace, Alias } = syntax.SymbolFlags;
  const places = findNodes(file, syntax.isCallExpression).filter((call) => call.typeArguments);
  return places.some((place) =>
    inspector.resolveName(name, place, Value | Type | Namespace | Alias),
  );
}
