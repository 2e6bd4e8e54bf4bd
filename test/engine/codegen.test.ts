import { afterEach, describe, expect, it, vi } from 'vitest';
import { watchFunction } from '../support/watch-function.js';

/** A copy of the library on which `configure` has not been called. */
function freshLibrary() {
  vi.resetModules();
  return import('mapwright');
}

const defineIn = ({ createConverter }) => createConverter()(({ field }) => [field('id', 'user.id', Number)]);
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
  ])('is the generator on %s', async (_, globals) => {
    expect(await sourcesUnder(globals)).not.toEqual([]);
  });

  it.each([
    ['a browser', { process: undefined, window: {}, navigator: { userAgent: 'Mozilla/5.0' } }],
    ['a browser with a process shim', { process: { env: {}, versions: {} }, navigator: { userAgent: 'Mozilla/5.0' } }],
    ['a worker with Node compatibility', { navigator: { userAgent: 'Cloudflare-Workers' } }],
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
    expect(watchFunction(() => earlier.result(from))).toMatchObject({ result: { id: 7 }, sources: [] });
    expect(watchFunction(() => defineIn(library)).sources).not.toEqual([]);
  });

  it('turns the generator on in a browser', async () => {
    const library = await freshLibrary();
    vi.stubGlobal('navigator', { userAgent: 'Mozilla/5.0' });
    library.configure({ codegen: true });
    expect(watchFunction(() => defineIn(library)).sources).not.toEqual([]);
  });
});

describe('the generator', () => {
  it('hands over the generated function itself, compiled at definition', async () => {
    const library = await freshLibrary();
    const { result: convert, sources } = watchFunction(() => defineIn(library));
    expect(sources.join()).toContain(String(convert));
    expect(watchFunction(() => convert(from))).toMatchObject({ result: { id: 7 }, sources: [] });
  });

  it('falls back quietly when Function is refused, and does not ask again', async () => {
    const library = await freshLibrary();
    const printers = ['log', 'warn', 'error'].map((level) => vi.spyOn(console, level));
    library.configure({ codegen: true });
    const { result, sources } = watchFunction(() => [defineIn(library), defineIn(library)], new EvalError('refused'));
    expect(result.map((convert) => convert(from))).toStrictEqual([{ id: 7 }, { id: 7 }]);
    expect(sources).toHaveLength(1);
    for (const printer of printers) expect(printer).not.toHaveBeenCalled();
  });

  it('writes keys and names into the source, and no values or functions', async () => {
    const { createConverter, withDefault, check, each } = await freshLibrary();
    const { sources } = watchFunction(() =>
      createConverter()(
        ({ field }) => [
          field('target key', 'source key', withDefault('marker 1')),
          field('b', 'b', each(check(Boolean, 'marker 2'))),
          field('c', () => 'marker 3'),
        ],
        { defaults: { d: 'marker 5', e: { f: 'marker 6' } }, context: { g: 'marker 7' } },
      ),
    );
    expect(sources.join()).toContain('"target key"');
    expect(sources.join()).not.toContain('marker');
  });
});
