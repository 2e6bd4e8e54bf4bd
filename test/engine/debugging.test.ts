import { readFileSync } from 'node:fs';
import { Session } from 'node:inspector/promises';
import {
  configure,
  createConverter,
  createPair,
  createUnion,
  each,
  lazy,
  optional,
  withDefault,
} from 'mapwright';
import { explain } from 'mapwright/inspect';
import { afterEach, describe, expect, it } from 'vitest';
import { fail, thrownBy } from '../support/faults.js';
import { oddKeys } from '../support/odd-keys.js';
import { watchFunction } from '../support/watch-function.js';

const rules = ({ copy, field }) => [
  copy('id'),
  field('name', 'user_name', (name) => name ?? fail()),
];

afterEach(() => configure({ codegen: process.env.BACK_END === 'generated' }));

describe('the name of a converter', () => {
  const names = [
    'toUser',
    'from',
    'class',
    'async',
    '__proto__',
    '*/ } process.exit() //',
    'a\n}\u2028{',
    ...oddKeys,
  ];

  it.each(names)('is that of its function: %j', (name) => {
    const { result: convert, errors } = watchFunction(() => createConverter()(rules, { name }));
    expect(errors).toEqual([]);
    expect(convert.name).toBe(name);
    expect(convert({ id: 1, user_name: 'root' })).toEqual({ id: 1, name: 'root' });
  });

  it('stands in the stack of what a callback throws', () => {
    const convert = createConverter()(rules, { name: 'Api to User' });
    expect(thrownBy(() => convert({})).cause.stack).toMatch(/at Api to User /);
  });

  it('is kept by a pair, a recursive converter and the statement form', () => {
    const pair = createPair()(({ copy }) => [copy('id')], {
      forward: { name: 'read' },
      reverse: { name: 'write' },
    });
    const tree = createConverter()(({ field }) => [field('up', 'up', optional(lazy(() => tree)))], {
      name: 'tree',
    });
    const statements = createConverter(() => {}, { name: 'legacy' });
    const functions = [pair, pair.forward, pair.reverse, tree, statements];
    expect(functions.map(({ name }) => name)).toEqual(['read', 'read', 'write', 'tree', 'legacy']);
  });
});

describe('generated code', () => {
  it('stops at a breakpoint on a line that explain prints, under the name that a profiler shows', async () => {
    configure({ codegen: true });
    const convert = createConverter()(rules, { name: 'Api to User' });
    const code = explain(convert, { format: 'code' });
    const [, url] = /sourceURL=(.+)/.exec(code);
    const lineNumber = code.split('\n').findIndex((line) => line.includes('from.user_name'));

    const session = new Session();
    const frames = [];
    session.connect();
    session.on('Debugger.paused', ({ params }) => frames.push(params.callFrames[0]));
    try {
      await session.post('Debugger.enable');
      await session.post('Debugger.setBreakpointByUrl', { url, lineNumber });
      convert({ user_name: 'root' });
    } finally {
      session.disconnect();
    }
    expect(frames).toMatchObject([{ functionName: 'Api to User', location: { lineNumber } }]);
  });

  it('runs in strict mode', () => {
    const freeze = (_from, _ctx, to) => Object.freeze(to) && { late: 1 };
    const convert = createConverter()(({ obj }) => [obj(freeze)]);
    expect(thrownBy(() => convert({})).cause).toBeInstanceOf(TypeError);
  });

  it('is what explain prints, under either back end', () => {
    configure({ codegen: true });
    const { sources } = watchFunction(() => createConverter()(rules));
    configure({ codegen: false });
    expect(explain(createConverter()(rules), { format: 'code' })).toContain(sources[0]);
  });

  it('is shown as it is in the architecture page', () => {
    const toUser = createConverter()(
      ({ field }) => [
        field('name', 'user_name', String),
        field('plan', 'plan', withDefault('free')),
      ],
      { name: 'toUser' },
    );
    const page = readFileSync(new URL('../../docs/architecture.md', import.meta.url), 'utf8');
    expect(page).toContain(explain(toUser, { format: 'code' }));
  });

  it('is printed once for each nested converter, and for both directions of a pair', () => {
    const toLine = createConverter()(rules, { name: 'toLine' });
    const toAny = createUnion()('type', { line: toLine, lines: each(lazy(() => toAny)) });
    const code = explain(toAny, { format: 'code' });
    expect([code.split('toLine(from').length, code.split('function union').length]).toEqual([2, 2]);
    const pair = createPair()(({ field }) => [field('name', 'user_name')]);
    expect(explain(pair, { format: 'code' })).toMatch(
      /Forward.*from\.user_name.*Reverse.*from\.name/s,
    );
  });
});
