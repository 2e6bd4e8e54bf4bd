import { join } from 'node:path';
import ts from 'typescript';
import type { Example } from './read-examples.js';

const options: ts.CompilerOptions = {
  strict: true,
  // NestJS and class-transformer need these decorators, not the standard ones.
  experimentalDecorators: true,
  target: ts.ScriptTarget.ES2022,
  lib: ['lib.es2023.d.ts'],
  module: ts.ModuleKind.NodeNext,
  moduleDetection: ts.ModuleDetectionKind.Force,
  types: ['node'],
  skipLibCheck: true,
  declaration: true,
};

/** A user may export whatever an example makes, so the compiler must be able to name its type. */
const exported = (code: string) => code.replace(/^(?=const |(async )?function )/gm, 'export ');

/**
 * Puts the examples in one program, as modules of `project`. The function returned checks one of them, and lists
 * each compile error that it does not announce and each announced error that it does not give.
 */
export function compileExamples(examples: Example[], project: string) {
  const fileName = (index: number) => join(project, `example-${index}.mts`).replaceAll('\\', '/');
  const sources = new Map(
    examples.map((example, index) => [fileName(index), exported(example.code)]),
  );
  const host = ts.createCompilerHost(options, true);
  host.getCurrentDirectory = () => project;
  host.readFile = (name) => sources.get(name) ?? ts.sys.readFile(name);
  const program = ts.createProgram([...sources.keys()], options, host);

  return (example: Example) => {
    const file = program.getSourceFile(fileName(examples.indexOf(example))) as ts.SourceFile;
    const found = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ];
    const errors = (found.length > 0 ? found : program.getDeclarationDiagnostics(file)).map(
      (each) => ({
        line: lineAt(file, each.start ?? 0),
        message: ts.flattenDiagnosticMessageText(each.messageText, '\n'),
      }),
    );
    const announced = announcedErrors(file);
    const fits = (
      error: (typeof errors)[number],
      { first, last, words }: (typeof announced)[number],
    ) => error.line >= first && error.line <= last && error.message.includes(words);
    return [
      ...errors
        .filter((error) => !announced.some((each) => fits(error, each)))
        .map(({ line, message }) => `${example.page}:${line}: ${message}`),
      ...announced
        .filter((each) => !errors.some((error) => fits(error, each)))
        .map(({ first, words }) => `${example.page}:${first}: no compile error says: ${words}`),
    ];
  };
}

function lineAt(file: ts.SourceFile, position: number) {
  return file.getLineAndCharacterOfPosition(position).line + 1;
}

/** Each `// error:` comment, with the lines of the code that it speaks of. */
function announcedErrors(file: ts.SourceFile) {
  return [...file.text.matchAll(/^[ \t]*\/\/ error: *(\S.*)$/gm)].map((comment) => {
    const scanner = ts.createScanner(file.languageVersion, true, file.languageVariant, file.text);
    scanner.resetTokenState(comment.index);
    scanner.scan();
    const start = scanner.getTokenStart();
    let end = start;
    const visit = (node: ts.Node) => {
      if (node.getStart(file) === start) end = Math.max(end, node.end);
      else if (node.pos <= start && start < node.end) node.forEachChild(visit);
    };
    file.forEachChild(visit);
    return { words: comment[1].trim(), first: lineAt(file, start), last: lineAt(file, end) };
  });
}
