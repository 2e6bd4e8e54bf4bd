import { fileURLToPath } from 'node:url';

/**
 * Type-checks `body` against the built declarations and gives the type instantiations that it cost,
 * net of a file that holds only `imports`. A compile error throws.
 *
 * @param {string} imports
 * @param {string} body
 */
export async function countInstantiations(imports, body) {
  const { default: ts } = await import('typescript');
  const options = { strict: true, module: ts.ModuleKind.NodeNext, lib: ['lib.es2022.d.ts'], types: [], noEmit: true };
  // The file is never written. Its place inside the package lets it import the package by name.
  const path = fileURLToPath(new URL('./subject.ts', import.meta.url)).replaceAll('\\', '/');

  const count = (text) => {
    const host = ts.createCompilerHost(options);
    host.readFile = (name) => (name === path ? text : ts.sys.readFile(name));
    const program = ts.createProgram([path], options, host);
    const file = program.getSourceFile(path);
    const errors = [...program.getSyntacticDiagnostics(file), ...program.getSemanticDiagnostics(file)];
    if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host));
    return program.getInstantiationCount();
  };
  return count(`${imports}\n${body}`) - count(imports);
}
