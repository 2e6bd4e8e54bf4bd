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
    const { result, sources } = watchFunction(
      () => [defineIn(library), defineIn(library)],
      new EvalError('refused'),
    );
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
