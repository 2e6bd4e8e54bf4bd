import * as fs from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installedPackage } from './support/installed-package.js';

test('an install brings at most 14 packages and 14 MB, and runs no script', async () => {
  const { bare } = await installedPackage();
  const { '': _project, ...packages } = JSON.parse(
    fs.readFileSync(join(bare, 'package-lock.json'), 'utf8'),
  ).packages;
  expect(Object.keys(packages)).toContain('node_modules/ts-pattern');
  expect(Object.keys(packages).length).toBeLessThanOrEqual(14);
  expect(Object.keys(packages).filter((name) => packages[name].hasInstallScript)).toEqual([]);
  const files = fs.readdirSync(join(bare, 'node_modules'), { recursive: true });
  const bytes = files.reduce(
    (sum, file) => sum + fs.lstatSync(join(bare, 'node_modules', `${file}`)).size,
    0,
  );
  expect(bytes).toBeLessThanOrEqual(14_000_000);
});
