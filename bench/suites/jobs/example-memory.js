import { mkdtempSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { measurePeakMemory } from '../../harness/peak-memory.js';

const main = fileURLToPath(new URL('../../../examples/partner-sync/main.ts', import.meta.url));

/** The example is bundled, so that no loader's memory hides its own. */
async function bundleExample(outfile) {
  const { build } = await import('esbuild');
  const driver = createRequire(import.meta.url).resolve('libsql');
  await build({
    entryPoints: [main],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    logLevel: 'error',
    alias: { libsql: driver },
    external: [driver],
  });
}

/** Makes the contender that syncs so many orders into a new database. */
export const peakOfExample = (orderCount, nodeFlags) => async () => {
  const folder = mkdtempSync(join(tmpdir(), 'mapwright-bench-'));
  try {
    await bundleExample(join(folder, 'main.mjs'));
    const flags = ['--database', 'orders.db', '--orders', `${orderCount}`, '--per-second', '1000'];
    const { megabytes, stdout } = measurePeakMemory([...nodeFlags, 'main.mjs', ...flags], folder);
    const savedCount = Number(/Done: (\d+) orders/.exec(stdout)?.[1]);
    if (!(savedCount > 0.99 * orderCount)) throw new Error(`Only ${savedCount} orders were saved`);
    return megabytes;
  } finally {
    rmSync(folder, { recursive: true });
  }
};
