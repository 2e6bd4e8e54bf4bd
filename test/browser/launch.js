import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium } from 'playwright-core';

function findChromium() {
  const onPath = (process.env.PATH ?? '')
    .split(delimiter)
    .map((folder) => join(folder, 'chromium'));
  const found = process.env.CHROMIUM_PATH || onPath.find((file) => existsSync(file));
  if (!found) throw new Error('There is no chromium on PATH. Install it, or set CHROMIUM_PATH.');
  return found;
}

/** Starts the `chromium` on PATH, or the browser that CHROMIUM_PATH names. */
export function launch() {
  const args = [
    '--disable-gpu',
    '--disable-quic',
    '--disable-background-networking',
    '--disable-component-update',
  ];
  return chromium.launch({ executablePath: findChromium(), args });
}
