// A scenario is a text file of sections: `-- NAME --` is a file before the command, `-- filled NAME --`
// is that file after it, and `-- report --` is what the command says. A `-- flags --` section adds
// flags. To write the results of a new scenario, run this file with `-u -t 5.9`, and read them.

import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { compilers, fillProject } from './support/fill-project.js';

const home = join(import.meta.dirname, 'fixtures/fill');

function readScenario(fileName: string) {
  const path = join(home, fileName);
  const [purpose, ...parts] = readFileSync(path, 'utf8').split(/^-- (.+) --\n/m);
  const given = parts
    .flatMap((name, index) => (index % 2 === 0 ? [[name, parts[index + 1]]] : []))
    .filter(([name]) => name !== 'report' && !name.startsWith('filled '));
  const { flags = '', ...files } = Object.fromEntries(given) as Record<string, string>;
  return { name: fileName.replace('.txt', ''), path, purpose, given, flags: flags.trim(), files };
}

const scenarios = readdirSync(home).map(readScenario);

describe.each(Object.entries(compilers))('TypeScript %s', (_version, compiler) => {
  let project: Awaited<ReturnType<typeof fillProject>>;
  let report: string[];

  /** One run for all the scenarios that have the same flags, each in a folder of its own. */
  async function fillAll() {
    const lines: string[] = [];
    for (const flags of new Set(scenarios.map((scenario) => scenario.flags))) {
      const folders = scenarios.filter((one) => one.flags === flags).map(({ name }) => name);
      const { stderr } = await project.fill(...folders, '--write', ...(flags.match(/\S+/g) ?? []));
      expect(stderr).toMatch(/^filled \d+ fields?, \d+ left\n$/m);
      lines.push(...stderr.split('\n').slice(0, -2));
    }
    return lines;
  }

  const sources = scenarios.flatMap(({ name, files }) =>
    Object.entries(files).map(([file, text]) => [`${name}/${file}`, text]),
  );
  const linesOf = (name: string, lines: string[]) =>
    lines.filter((line) => line.replace('warning: ', '').startsWith(`${name}/`));

  beforeAll(async () => {
    project = await fillProject(compiler, Object.fromEntries(sources));
    report = await fillAll();
  });
  afterAll(() => project.remove());

  test.each(scenarios)('$name', async ({ name, path, purpose, given, files }) => {
    const filled = Object.keys(files)
      .map((file) => [`filled ${file}`, project.read(`${name}/${file}`), files[file]])
      .filter(([, after, before]) => after !== before);
    const lines = linesOf(name, report).map((line) => `${line.replaceAll(`${name}/`, '')}\n`);
    const sections = [...given, ...filled, ['report', lines.join('')]];
    const text = sections.map(([heading, body]) => `-- ${heading} --\n${body}`).join('');
    await expect(purpose + text).toMatchFileSnapshot(path);
  });

  test('a second run changes nothing, and leaves the same fields', async () => {
    const before = sources.map(([name]) => project.read(name));
    const again = await fillAll();
    expect(sources.map(([name]) => project.read(name))).toEqual(before);
    expect(again).toEqual(report);
  });

  test('a scenario with no warning compiles and runs', async () => {
    const whole = scenarios
      .filter(({ name }) => !linesOf(name, report).some((line) => line.startsWith('warning')))
      .filter(({ files }) => !('tsconfig.json' in files));
    expect(whole.length).toBeGreaterThan(10);
    const include = whole.map(({ name }) => name);
    project.write('whole.json', JSON.stringify({ extends: './tsconfig.json', include }));
    expect(await project.tsc('-p', 'whole.json')).toMatchObject({ status: 0, stdout: '' });

    const modules = whole.flatMap(({ name, files }) =>
      Object.keys(files).map((file) => `./${name}/${file}`),
    );
    project.write('all.ts', modules.map((module) => `import '${module}';`).join('\n'));
    expect(await project.run('all.ts')).toMatchObject({ status: 0, stderr: '' });
  });
});
