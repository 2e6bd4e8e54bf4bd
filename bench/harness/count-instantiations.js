import { fileURLToPath } from 'node:url';

/**
 * Type-checks files against the built declarations, and gives the type instantiations and the CPU
 * time, in milliseconds, that reading and checking them took. A compile error throws.
 *
 * @param {string[]} texts
 */
export async function checkFiles(texts) {
  const { default: ts } = await import('typescript');
  const options = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
    noEmit: true,
  };
  // The files are never written. Their place inside the package lets them import the package by name.
  const pathAt = (index) =>
    fileURLToPath(new URL(`./subject-${index}.ts`, import.meta.url)).replaceAll('\\', '/');
  const files = new Map(texts.map((text, index) => [pathAt(index), text]));

  const start = process.cpuUsage();
  const host = ts.createCompilerHost(options);
  host.readFile = (name) => files.get(name) ?? ts.sys.readFile(name);
  host.jsDocParsingMode = ts.JSDocParsingMode.ParseForTypeErrors;
  const program = ts.createProgram([...files.keys()], options, host);
  const errors = [...files.keys()]
    .map((path) => program.getSourceFile(path))
    .flatMap((file) => [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ]);
  if (errors.length > 0) throw new Error(ts.formatDiagnostics(errors.slice(0, 3), host));
  const { user, system } = process.cpuUsage(start);
  return { instantiations: program.getInstantiationCount(), cpuMs: (user + system) / 1000 };
}

/** The instantiations that `body` costs, net of a file that holds only `imports`. */
export async function countInstantiations(imports, body) {
  const whole = await checkFiles([`${imports}\n${body}`]);
  const base = await checkFiles([imports]);
  return whole.instantiations - base.instantiations;
}
