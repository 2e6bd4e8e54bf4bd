import { afterEach, describe, expect, it, vi } from 'vitest';
import { watchFunction } from '../support/watch-function.js';

/** A copy of the library on which `configure` has not been called. */
function freshLibrary() {
  vi.resetModules();
  return import('mapwright');
}

const defineIn = ({ createConverter }) =>
  createConverter()(({ field }) => [field('id', 'user.id', Number)]);
const from = { user: { id: '7' } };

afterEach(() => {
  vi.unstubAllGlobals();
  vi.restoreAllMocks();
});

describe('the default back end', () => {
  const sourcesUnder = async (globals) => {
    const library = await freshLibrary();
    for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
    try {
      const { result, sources } = watchFunction(() => defineIn(library)(from));
      expect(result).toStrictEqual({ id: 7 });
      return sources;
    } finally {
      vi.unstubAllGlobals();
    }
  };

  it.each([
    ['Node', {}],
    ['Node with a navigator', { navigator: { userAgent: 'Node.js/22' } }],
    ['Bun', { Bun: {}, navigator: { userAgent: 'Bun/1.1.0' } }],
    ['Deno', { Deno: {}, process: undefined, navigator: { userAgent: 'Deno/2.0.0' } }],
    ['a Worker', { process: undefined, navigator: { userAgent: 'Cloudflare-Workers' } }],
    ['a Worker with Node compatibility', { navigator: { userAgent: 'Cloudflare-Workers' } }],
  ])('is the generator on %s', async (_, globals) => {
    expect(await sourcesUnder(globals)).not.toEqual([]);
  });

  it.each([
    ['a browser', { process: undefined, window: {}, navigator: { userAgent: 'Mozilla/5.0' } }],
    [
      'a browser with a process shim',
      { process: { env: {}, versions: {} }, navigator: { userAgent: 'Mozilla/5.0' } },
    ],
    ['an edge runtime', { EdgeRuntime: 'edge-runtime' }],
    ['an unknown runtime', { process: undefined, navigator: undefined }],
  ])('is the interpreter in %s, with no probe of Function', async (_, globals) => {
    expect(await sourcesUnder(globals)).toEqual([]);
  });
});

describe('configure', () => {
  it('applies to later definitions only', async () => {
    const library = await freshLibrary();
    library.configure({ codegen: false });
    const earlier = watchFunction(() => defineIn(library));
    library.configure({ codegen: true });
    expect(earlier.sources).toEqual([]);
    expect(watchFunction(() => earlier.result(from))).toMatchObject({
      result: { id: 7 },
      sources: [],
    });
    expect(watchFunction(() => defineIn(library)).sources).not.toEqual([]);
  });

  it('turns the generator on in a browser', async () => {
    const library = await freshLibrary();
    vi.stubGlobal('navigator', { userAgent: 'Mozilla/5.0' });
    library.configure({ codegen: true });
    expect(watchFunction(() => defineIn(library)).sources).not.toEqual([]);
  });
});

describe('a Worker that refuses Function inside a request', () => {
  it('keeps what it generated at start-up, and asks only once more', async () => {
    const library = await freshLibrary();
    const { map, pipe, sequence, sum } = library;
    vi.stubGlobal('navigator', { userAgent: 'Cloudflare-Workers' });
    const printers = ['log', 'warn', 'error'].map((level) => vi.spyOn(console, level));
    const startUp = watchFunction(() => ({
      convert: defineIn(library),
      add: sequence(map(Number), sum()),
    }));
    expect(startUp.sources).toHaveLength(2);

    const { convert, add } = startUp.result;
    const ones = Array(100_000).fill('1');
    const answer = () => [
      convert(from),
      defineIn(library)(from),
      add(ones),
      pipe(ones, map(Number), sum()),
    ];
    const requests = watchFunction(() => [answer(), answer(), answer()], new EvalError('refused'));
    expect(requests.result).toStrictEqual(Array(3).fill([{ id: 7 }, { id: 7 }, 100_000, 100_000]));
    expect(requests.sources).toHaveLength(1);
    for (const printer of printers) expect(printer).not.toHaveBeenCalled();
  });
});

it('a definition that is too large to compile leaves the generator on for the next', async () => {
  const library = await freshLibrary();
  const { result: convert } = watchFunction(() => defineIn(library), new RangeError('too large'));
  expect(convert(from)).toStrictEqual({ id: 7 });
  expect(watchFunction(() => defineIn(library)).sources).not.toEqual([]);
});
