// Shows that the checks behind docs.test.ts fail when an example is wrong.
import { tmpdir } from 'node:os';
import { describe, expect, test } from 'vitest';
import { compileExamples } from './support/compile-examples.js';
import { root } from './support/manifest.js';
import { readExamples } from './support/read-examples.js';
import { runExample } from './support/run-example.js';

const block = (...lines: string[]) => ['```ts', ...lines, '```', ''].join('\n');
const example = (...lines: string[]) => readExamples('page.md', block(...lines))[0];

describe('reading', () => {
  test('joins continued blocks, keeps line numbers and skips other languages', () => {
    const page = `${block('one;')}\`\`\`sh\nnpm test\n\`\`\`\n${block('// continued', 'two;')}${block('three;')}`;
    expect(readExamples('page.md', page)).toEqual([
      { page: 'page.md', line: 1, code: '\none;\n\n\n\n\n\n// continued\ntwo;' },
      { page: 'page.md', line: 11, code: `${'\n'.repeat(11)}three;` },
    ]);
  });

  test('finds the block of a doc comment', () => {
    const source =
      'const a = 1;\n/**\n * Adds.\n * @example\n * ```ts\n * add(2 * 3);\n * ```\n */\nexport {};';
    expect(readExamples('add.ts', source)).toEqual([
      { page: 'add.ts', line: 5, code: '\n\n\n\n\nadd(2 * 3);' },
    ]);
  });

  test.each([
    ['page.md', '```ts\none;', 'never closed'],
    ['page.md', block('// continued'), 'no earlier block'],
    ['add.ts', '/** @example add(1) */', 'no fenced ts block'],
  ])('refuses %s: %j', (page, text, reason) => {
    expect(() => readExamples(page, text)).toThrow(reason);
  });
});

describe('compiling', () => {
  const wrong = "const a: number = 'one';";
  const cases: [string, string[], string[]][] = [
    ['sound code', ['const a = 1;'], []],
    ['a name from another block', ['a;'], ["page.md:2: Cannot find name 'a'"]],
    ['code that is not strict', ['(a) => a;'], ["implicitly has an 'any' type"]],
    ['an announced error', ['// error: not assignable', '// A remark.', wrong], []],
    [
      'an error deep in the statement',
      ['// error: not assignable', 'const a: number[] = [', "'one',", '];'],
      [],
    ],
    [
      'an error in other words',
      ['// error: is missing', wrong],
      ['not assignable', 'no compile error says'],
    ],
    [
      'an error further down',
      ['// error: not assignable', '1;', wrong],
      ['page.md:4', 'no compile error says'],
    ],
    [
      'a second error',
      ['// error: not assignable', 'const a: number = String(b);'],
      ["Cannot find name 'b'"],
    ],
  ];
  const examples = cases.map(([, lines]) => example(...lines));
  const problemsOf = compileExamples(examples, root);

  cases.forEach(([name, , problems], index) => {
    test(name, () => {
      expect(problemsOf(examples[index])).toEqual(
        problems.map((words) => expect.stringContaining(words)),
      );
    });
  });
});

describe('running', () => {
  test('passes true assertions', async () => {
    const lines = [
      'await 2; // => 2',
      '[{ a: 1 }];',
      '// => [',
      '//   { a: 1 },',
      '// ]',
      "console.log('done');",
    ];
    expect(await runExample(example(...lines), tmpdir())).toEqual({ stdout: 'done\n', stderr: '' });
  });

  test.each([
    ["1; // => '1'", 'page.md:2: Expected values to be strictly deep-equal'],
    ['({ a: undefined }); // => {}', 'strictly deep-equal'],
    ['if (false) 1; // => 1', 'never reached'],
    ['const a = 1; // => 1', 'must follow an expression statement'],
    ['1; // => about one', 'must be followed by a value'],
  ])('fails %s', async (line, reason) => {
    await expect(runExample(example(line), tmpdir())).rejects.toThrow(reason);
  });
});
