import { existsSync, readdirSync } from 'node:fs';

/** Gives the URL of each suite in `bench/suites`, by name. */
export function findSuites(): Map<string, string> {
  const folder = new URL('../suites/', import.meta.url);
  const suites = new Map<string, string>();
  for (const entry of readdirSync(folder).sort()) {
    const url = new URL(entry.endsWith('.js') ? entry : `${entry}/index.js`, folder);
    if (existsSync(url)) suites.set(entry.replace(/\.js$/, ''), url.href);
  }
  return suites;
}
