// Bundling renames classes, and a frozen realm cannot be undone, so these run the built package.
import { spawnSync } from 'node:child_process';
import { describe, expect, test } from 'vitest';

const loaders = {
  module: "import { check, each } from 'mapwright';",
  commonjs: "const { check, each } = require('mapwright');",
};

describe.each(Object.entries(loaders))('as %s', (type, load) => {
  function run(code, flags = []) {
    const program = `${load} const counts = each(check((n) => n > 0, 'must be positive')); ${code}`;
    return spawnSync(process.execPath, [...flags, `--input-type=${type}`, '-e', program], {
      encoding: 'utf8',
    });
  }

  test('an error is printed as a ConverterError, whether it is logged or uncaught', () => {
    const { stdout, stderr } = run('console.log(counts.safe([1, 0]).error); counts([0]);');
    expect(stdout).toMatch(/^ConverterError: 1: must be positive\n/);
    expect(stdout).toContain('[VALIDATION] 1: must be positive');
    expect(stderr).toMatch(/^ConverterError: 0: must be positive$/m);
  });

  test.each([
    ['by a flag', '', ['--frozen-intrinsics']],
    ['by hand', 'Object.freeze(Error); Object.freeze(Error.prototype);', []],
  ])('.safe works with intrinsics frozen %s', (_how, freeze, flags) => {
    const { stdout } = run(`${freeze} console.log(String(counts.safe([0]).error));`, flags);
    expect(stdout).toBe('ConverterError: 0: must be positive\n');
  });
});
