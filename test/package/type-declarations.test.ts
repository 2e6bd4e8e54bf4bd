import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';
import { root } from './support/manifest.js';
import { scratchFolder } from './support/scratch-folder.js';

const code = readFileSync(join(root, 'type-tests/must-compile.test-d.ts'), 'utf8');
const switches = [false, true].flatMap((exactOptionalPropertyTypes) =>
  [false, true].map((noUncheckedIndexedAccess) => ({
    exactOptionalPropertyTypes,
    noUncheckedIndexedAccess,
  })),
);

const files = {
  'root.mts': code,
  'strict.mts': code.replace("from 'mapwright'", "from 'mapwright/strict'"),
};

test.each(switches)(
  'exported converters and shared lists have declarations under %j',
  async (flags) => {
    const folder = scratchFolder((await installedPackage()).equipped, files);
    const paths = Object.keys(files).map((name) => join(folder, name));
    const options = {
      strict: true,
      declaration: true,
      module: ts.ModuleKind.NodeNext,
      lib: ['lib.es2022.d.ts'],
      types: [],
    };
    const program = ts.createProgram(paths, { ...options, ...flags, skipLibCheck: true });
    const errors = ts
      .getPreEmitDiagnostics(program)
      .map((each) => ts.flattenDiagnosticMessageText(each.messageText, '\n'));
    expect(errors).toEqual([]);

    program.emit();
    for (const path of paths) {
      const declarations = readFileSync(path.replace(/\.mts$/, '.d.mts'), 'utf8');
      expect(declarations).toContain('toLine: Converter<Line, Line');
      expect(declarations).toMatch(/toView: Converter<Profile, \{\s+id: number;\s+role: string;/);
      expect(declarations).not.toMatch(/\bany\b/);
    }
  },
);
