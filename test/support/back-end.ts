// Runs before each test file. Files share a process, so this also keeps one from affecting the next.
import { afterAll, vi } from 'vitest';

// Vitest forgets a file's `vi.mock` calls only when it isolates files, and `vi` has no call for that.
globalThis.__vitest_mocker__.reset();
// A fresh copy of the library has no settings, caches or remembered refusals.
vi.resetModules();
const { configure } = await import('mapwright');
configure({ codegen: process.env.BACK_END === 'generated' });

afterAll(() => {
  vi.useRealTimers();
  vi.restoreAllMocks();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
});
