// What the ES modules import in place of require-library.cjs, which exports nothing in Vite's dev
// server. Nothing is bundled there, so Node can load that file from the disk.

import * as imported from './require-library.cjs';

export function requireLibrary(name) {
  const loader = imported.requireLibrary ? imported : loadThroughNode();
  return loader.requireLibrary(name);
}

function loadThroughNode() {
  // A bundler would try to follow an imported `createRequire`.
  const { createRequire } = process.getBuiltinModule('node:module');
  return createRequire(import.meta.url)('./require-library.cjs');
}
