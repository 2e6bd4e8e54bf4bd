import ts from 'typescript';
import type { Example } from './read-examples.js';
import { run } from './run.js';
import { scratchFolder } from './scratch-folder.js';

const marks = (example: Example) =>
  [...example.code.matchAll(/\/\/ =>/g)].map((mark) => mark.index);

export const hasAssertions = (example: Example) => marks(example).length > 0;

/** Runs an example in its own process, inside `project`. It throws unless every assertion is reached and holds. */
export async function runExample(
  example: Example,
  project: string,
  loader: 'import' | 'require' = 'import',
) {
  const name = loader === 'import' ? 'example.mjs' : 'example.cjs';
  const module = loader === 'import' ? ts.ModuleKind.ESNext : ts.ModuleKind.CommonJS;
  const compilerOptions = {
    target: ts.ScriptTarget.ES2022,
    module,
    esModuleInterop: true,
    experimentalDecorators: true,
  };
  const { outputText } = ts.transpileModule(withAssertions(example), { compilerOptions });
  return run(process.execPath, [name], scratchFolder(project, { [name]: outputText }));
}

function withAssertions(example: Example) {
  const file = ts.createSourceFile('example.ts', example.code, ts.ScriptTarget.ES2022, true);
  const statements: ts.ExpressionStatement[] = [];
  const visit = (node: ts.Node) => {
    if (ts.isExpressionStatement(node)) statements.push(node);
    node.forEachChild(visit);
  };
  visit(file);

  let code = '';
  let copied = 0;
  const places = marks(example).map((mark) => {
    const place = `${example.page}:${file.getLineAndCharacterOfPosition(mark).line + 1}`;
    const statement = statements.find(
      ({ end }) => end <= mark && file.text.slice(end, mark).trim() === '',
    );
    if (!statement) throw new Error(`${place}: "// =>" must follow an expression statement`);
    const literal = literalAt(file.text.slice(mark + '// =>'.length), place);
    code += file.text.slice(copied, statement.getStart());
    code += `__check(${JSON.stringify(place)}, (${statement.expression.getText()}), (${literal}\n));`;
    copied = statement.end;
    return place;
  });

  return `
    import { deepStrictEqual as __equal } from 'node:assert';
    const __unreached = new Set(${JSON.stringify(places)});
    function __check(place, actual, expected) {
      __unreached.delete(place);
      try {
        __equal(actual, expected);
      } catch (error) {
        console.error(place + ': ' + error.message);
        process.exitCode = 1;
      }
    }
    process.on('exit', () => {
      for (const place of __unreached) console.error(place + ': the assertion was never reached');
      if (__unreached.size > 0) process.exitCode = 1;
    });
    ${code}${file.text.slice(copied)}`;
}

/** The value at the start of `text`. It takes in the comment lines below until it is a whole expression. */
function literalAt(text: string, place: string) {
  const [first, ...below] = text.split('\n');
  let literal = first;
  while (ts.transpileModule(`(${literal}\n);`, { reportDiagnostics: true }).diagnostics?.length) {
    const more = /^\s*\/\/(.*)/.exec(below.shift() ?? '');
    if (!more) throw new Error(`${place}: "// =>" must be followed by a value`);
    literal += `\n${more[1]}`;
  }
  return literal;
}
