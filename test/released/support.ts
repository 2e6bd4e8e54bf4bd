import { cpSync, readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { expect } from 'vitest';
import { cliProject } from '../package/support/cli.js';

const fixtures = new URL('./fixtures/', import.meta.url);

export const readFixture = (name: string) => readFileSync(new URL(name, fixtures), 'utf8');

/** A folder as a user of the release left it, in which today's `mapwright` can be run. */
export async function releasedProject() {
  const project = await cliProject();
  cpSync(fileURLToPath(fixtures), project.folder, { recursive: true });
  return project;
}

export function parseLines(text: string) {
  const lines = text.trimEnd().split('\n');
  return lines.map((line) => JSON.parse(line));
}

/** The clock differs between runs, and a message may be reworded. */
const varyingFields = new Map([
  ['time', expect.stringMatching(/^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d\.\d{3}Z$/)],
  ['ms', expect.any(Number)],
  ['message', expect.stringMatching(/\S/)],
]);

/** Matches data that has each field of `released` with the same value. It may have more fields. */
export function withFields(released) {
  if (Array.isArray(released)) return released.map(withFields);
  if (released === null || typeof released !== 'object') return released;
  const fields = Object.entries(released).map(([key, value]) => {
    return [key, varyingFields.get(key) ?? withFields(value)];
  });
  return expect.objectContaining(Object.fromEntries(fields));
}
