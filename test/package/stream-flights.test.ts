import { execSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { flightsFile, readFlights } from '../../examples/stream-flights/read-flights.js';
import { root } from './support/manifest.js';

test('the example prints what a plain loop over the parsed file gives', () => {
  const late = JSON.parse(readFileSync(flightsFile, 'utf8')).filter(({ delay }) => delay >= 15);
  const expected = Array.from({ length: 24 }, (_, hour) => {
    const rows = late.filter(({ time }) => Math.floor(time) === hour);
    const mean = (key) => rows.reduce((total, row) => total + row[key], 0) / rows.length;
    return [
      hour,
      rows.length,
      Number(mean('delay').toFixed(1)),
      Math.round(mean('distance') * 1.609344),
    ];
  }).filter(([, flights]) => flights > 0);

  const output = execSync('npm run --silent example:stream-flights', {
    cwd: root,
    encoding: 'utf8',
  });
  const table = output.match(/^ +\d.*/gm).map((line) => line.trim().split(/ +/).map(Number));
  expect(table).toEqual(expected);
  expect(output).toContain(`${late.length} of 200000 flights`);
  expect(output).toMatch(/Peak memory: [1-9]\d* MiB/);
});

test('rows come before the end of the file is seen, and a file that is cut short is an error', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'flights-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, 'cut.json'), '[{"delay":1,"distance":2,"time":3},{"del');
  const rows = readFlights(join(folder, 'cut.json'))[Symbol.asyncIterator]();
  expect((await rows.next()).value).toEqual({ delay: 1, distance: 2, time: 3 });
  await expect(rows.next()).rejects.toThrow(/cut\.json:1:\d+: .*ends/);
});
