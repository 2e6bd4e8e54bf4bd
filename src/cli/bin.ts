#!/usr/bin/env node
import { createCli } from './create-cli.js';

/** The build fills this in. */
declare const PACKAGE_VERSION: string;

// `JSON.parse` interns each short text, such as an id, until the next full collection. V8 puts that
// off until the heap has grown fourfold, which costs a long run 50 MB. A short run is spared the
// import.
setTimeout(
  async () => (await import('node:v8')).setFlagsFromString('--heap-growing-percent=100'),
  500,
).unref();

const code = await createCli({ name: 'mapwright', version: PACKAGE_VERSION, converters: {} }).run();
// A mapping may hold the process open, as a database pool does.
process.exit(code);
