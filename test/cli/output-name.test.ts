import { expect, test } from 'vitest';
import { nameKey, outputName } from '../../src/cli/batch/output-name.js';

test.each([
  ['a.yml.gz', {}, 'a.yml.gz'],
  ['a.b.CSV.gz', { to: 'json' }, 'a.b.json'],
  ['v1.x/export', { to: 'json' }, 'v1.x/export.json'],
  ['export.001', { from: 'csv', to: 'json' }, 'export.001.json'],
  ['a.txt', { from: 'csv' }, 'a.csv'],
  ['a.jsonl', { from: 'ndjson' }, 'a.jsonl'],
] as const)('%s with %j is written to %s', (input, settings, output) => {
  expect(outputName(input, settings)).toBe(output);
});

test('case and the encoding of an accent do not part two names', () => {
  expect(nameKey('Caf\u00e9.json')).toBe(nameKey('cafe\u0301.JSON'));
  expect(nameKey('caf\u00e9.json')).not.toBe(nameKey('cafe.json'));
});
