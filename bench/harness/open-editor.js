import { fileURLToPath } from 'node:url';

/**
 * Opens a file in a language service, and gives a function that makes a keystroke and asks for the
 * completions at the cursor, which `‸` marks. Parsed files stay warm, but each call has a new checker.
 *
 * @param {string} marked
 */
export async function openEditor(marked) {
  const { default: ts } = await import('typescript');
  const settings = {
    strict: true,
    module: ts.ModuleKind.NodeNext,
    lib: ['lib.es2022.d.ts'],
    types: [],
  };
  // The file is never written. Its place inside the package lets it import the package by name.
  const path = fileURLToPath(new URL('./subject.ts', import.meta.url)).replaceAll('\\', '/');
  const text = marked.replace('‸', '');
  let version = 0;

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

  return () => {
    version++;
    const offered = service.getCompletionsAtPosition(path, marked.indexOf('‸'), {});
    if (!offered?.entries.length) throw new Error('The editor offers nothing at the cursor.');
    return offered.entries.map(({ name }) => name);
  };
}
