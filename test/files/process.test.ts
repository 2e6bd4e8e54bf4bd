import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { join, resolve } from 'node:path';
import { buildSync } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { tempFolder } from './support.js';

let bundle = '';

/** A folder with a script that has `mapwright/files` at hand, and none of its libraries. */
function folderWith(script) {
  const entry = {
    entryPoints: ['src/files/index.ts'],
    bundle: true,
    packages: 'external',
    write: false,
  };
  bundle ||= buildSync({ ...entry, format: 'esm', platform: 'node' }).outputFiles[0].text;
  const folder = tempFolder();
  fs.writeFileSync(join(folder, 'files.mjs'), bundle);
  fs.writeFileSync(
    join(folder, 'main.mjs'),
    `import { parseText, writeRecords } from './files.mjs';\n${script}`,
  );
  return folder;
}

const shell = (cwd, command) =>
  spawnSync('sh', ['-c', command, process.execPath], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, NODE_PATH: '' },
  });

describe.skipIf(process.platform === 'win32')('in a process of its own', () => {
  it.each(['out.json', 'out.json.gz'])('a full disk leaves the old %s intact', (name) => {
    const cwd = folderWith(`
      const records = Array.from({ length: 20000 }, () => crypto.randomUUID());
      await writeRecords('${name}', records).catch((error) => console.log(error.code, error.path, error.message));`);
    fs.writeFileSync(join(cwd, name), 'old');
    expect(shell(cwd, 'ulimit -f 64; exec "$0" main.mjs')).toMatchObject({
      stdout: `EFBIG ${name} EFBIG: file too large, write '${name}'\n`,
      status: 0,
    });
    expect(fs.readFileSync(join(cwd, name), 'utf8')).toBe('old');
    expect(fs.readdirSync(cwd).sort()).toEqual(['files.mjs', 'main.mjs', name]);
  });

  it.runIf(process.getuid?.() === 0)('a user who may not keep the owner keeps the group', () => {
    const cwd = folderWith(`
      process.setgroups([5678]);
      process.setgid(4321);
      process.setuid(4321);
      await writeRecords('out.json', [1]);`);
    const path = join(cwd, 'out.json');
    fs.writeFileSync(path, 'old');
    fs.chownSync(path, 1234, 5678);
    fs.chmodSync(cwd, 0o777);
    expect(shell(cwd, '"$0" main.mjs')).toMatchObject({ stderr: '', status: 0 });
    expect(fs.statSync(path)).toMatchObject({ uid: 4321, gid: 5678 });
  });

  it('kill -9 in the middle of a write leaves the old output intact', async () => {
    const cwd = folderWith(`
      await writeRecords('out.json', (async function* () {
        yield* Array(500).fill('x'.repeat(1000));
        console.log('half way');
        await new Promise((resolve) => setTimeout(resolve, 20000));
      })());`);
    fs.writeFileSync(join(cwd, 'out.json'), 'old');
    const child = spawn(process.execPath, ['main.mjs'], { cwd });
    await once(child.stdout, 'data');
    child.kill('SIGKILL');
    await once(child, 'exit');
    expect(fs.readFileSync(join(cwd, 'out.json'), 'utf8')).toBe('old');
    const temporary = fs.readdirSync(cwd).find((name) => /^\.out\.json\..*\.tmp$/.test(name));
    expect(fs.statSync(join(cwd, temporary)).size).toBeGreaterThan(100_000);
  });

  it('standard output stays open, and a file behind it is not replaced', () => {
    const cwd = folderWith(`
      await writeRecords(process.stdout, [1], { format: 'ndjson' });
      await writeRecords(process.stdout, [2], { format: 'ndjson' });
      await writeRecords('/dev/stdout', [3], { format: 'ndjson' });`);
    expect(shell(cwd, 'echo 0 > log; "$0" main.mjs >> log; cat log').stdout).toBe('0\n1\n2\n3\n');
  });

  it.each([
    [undefined, ''],
    ['udsv', ' csv tsv'],
    ['yaml', ' yaml'],
    ['saxes', ' xml'],
  ])('with only the library %s, JSON and its formats work', (library, formats) => {
    const cwd = folderWith(`
      const texts = { json: '1', ndjson: '1', csv: 'a\\n1', tsv: 'a\\n1', yaml: 'a: 1', xml: '<a><b>1</b></a>' };
      const working = [];
      for (const [format, text] of Object.entries(texts)) {
        try {
          parseText(text, format);
          await writeRecords('out.' + format, [{ a: 1 }]);
          working.push(format);
        } catch (error) {
          if (!/MODULE_NOT_FOUND/.test(error.code)) throw error;
        }
      }
      console.log(...working);`);
    fs.mkdirSync(join(cwd, 'node_modules'));
    if (library)
      fs.symlinkSync(resolve('node_modules', library), join(cwd, 'node_modules', library));
    expect(shell(cwd, '"$0" main.mjs')).toMatchObject({
      stdout: `json ndjson${formats}\n`,
      stderr: '',
    });
  });
});
