#!/usr/bin/env node
import { createCli } from './create-cli.js';

/** The build fills this in. */
declare const PACKAGE_VERSION: string;

const code = await createCli({ name: 'mapwright', version: PACKAGE_VERSION, converters: {} }).run();
// A mapping may hold the process open, as a database pool does.
process.exit(code);
