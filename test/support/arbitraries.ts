import fc from 'fast-check';
import { oddKeys } from './odd-keys.js';

const weighted = (...entries) =>
  fc.oneof(...entries.map(([weight, arbitrary]) => ({ weight, arbitrary })));
const rarely = (arbitrary) => weighted([3, fc.constant(undefined)], [1, arbitrary]);
const tagged = (kind, fields = {}) => fc.record({ kind: fc.constant(kind), ...fields });
const leaf = fc.constantFrom(
  undefined,
  null,
  0,
  -0,
  1,
  2,
  '',
  'text',
  false,
  true,
  Number.NaN,
  new Date(5),
);

/** Data over a few keys, so that drawn paths often lead somewhere. The first key mostly holds an array. */
function dataOver(keys, depth) {
  const object = (valueAt) =>
    fc.tuple(...keys.map((_, at) => valueAt(at))).map((values) => entriesOf(keys, values));
  if (depth === 0) return object(() => leaf);
  const inner = dataOver(keys, depth - 1);
  const list = fc.array(weighted([1, leaf], [3, inner]), { maxLength: 3 });
  return object((at) => weighted([3, leaf], [5, inner], [at === 0 ? 30 : 1, list]));
}

const entriesOf = (keys, values) =>
  Object.fromEntries(
    keys.map((key, index) => [key, values[index]]).filter(([, value]) => value !== undefined),
  );

/** Definitions as plain data, which `buildConverter` turns into converters. */
function definitionOver(keys) {
  const key = fc.constantFrom(...keys);
  const step = fc.record({
    key: weighted([9, key], [1, fc.constantFrom('0', '1')]),
    optional: fc.boolean(),
  });
  const path = weighted([3, fc.tuple(step)], [2, fc.array(step, { minLength: 2, maxLength: 3 })]);
  const data = weighted([2, dataOver(keys, 0)], [1, dataOver(keys, 1)]);

  // More keys than have an assignment of their own, in any order, `__proto__` among them.
  const partKey = fc.constantFrom(...keys, '__proto__', ...'abcdefghij');
  const oddPart = fc
    .uniqueArray(fc.tuple(partKey, weighted([3, leaf], [1, data])), {
      selector: ([name]) => name,
      size: 'medium',
    })
    .map(Object.fromEntries);

  const callback = (value) =>
    fc.record({
      value,
      does: weighted(
        [10, fc.constant('return')],
        [6, fc.constant('echo')],
        [1, fc.constantFrom('throw', 'throwOurs', 'throwText', 'throwText')],
        [1, fc.constant('throwOnEmpty')],
      ),
      waits: fc.constantFrom(0, 0, 1, 9),
    });
  const any = callback(weighted([3, leaf], [1, data]));

  const stepsOver = (nested) => {
    const base = weighted(
      [4, tagged('function', { callback: any })],
      [1, tagged('withDefault', { value: fc.oneof(leaf, data) })],
      [1, tagged('check', { callback: callback(fc.constantFrom(true, true, 1, false, 0)) })],
      [1, tagged('orElse', { value: fc.oneof(leaf, data) })],
      [1, tagged('self')],
      ...(nested
        ? [
            [
              1,
              tagged('union', { tag: key, definition: nested, callback: any, open: fc.boolean() }),
            ],
          ]
        : []),
      ...(nested ? [[5, tagged('converter', { definition: nested })]] : []),
    );
    const helper = fc.constantFrom(
      'each',
      'record',
      'optional',
      'optional',
      'nullable',
      'nullAsUndefined',
      'lazy',
      'inOtherContext',
      'eachAtOnce',
      'eachAtOnce',
      'behindFunction',
      'lenientMap',
      'merge',
    );
    const helpers = weighted(
      [3, fc.constant([])],
      [2, fc.array(helper, { minLength: 1, maxLength: 3 })],
    );
    return fc.record({ base, helpers });
  };

  const rulesOver = (third, depth) => {
    const branch = depth > 0 && rulesOver(third, depth - 1);
    const overItems = third.map(({ base, helpers }) => ({ base, helpers: [...helpers, 'each'] }));
    const rule = weighted(
      [3, tagged('step', { to: path, from: fc.constant([{ key: keys[0] }]), step: overItems })],
      [2, tagged('copy', { keys: fc.uniqueArray(key, { minLength: 1, maxLength: 2 }) })],
      [1, tagged('cased', { casing: fc.constantFrom('snake', 'kebab', 'pascal'), key })],
      [3, tagged('path', { to: path, from: path })],
      [6, tagged('step', { to: path, from: path, step: third })],
      [2, tagged('function', { to: path, callback: any })],
      [
        1,
        tagged('several', {
          to: path,
          from: fc.array(path, { minLength: 1, maxLength: 3 }),
          callback: any,
        }),
      ],
      [2, tagged('obj', { callback: callback(weighted([7, data], [3, oddPart], [1, leaf])) })],
      [2, tagged('objOfSource')],
      [1, tagged('skip', { key })],
      [2, tagged('pre', { callback: any })],
      [2, tagged('post', { key, callback: any })],
      [
        1,
        tagged('freeze', {
          in: fc.constantFrom('obj', 'post'),
          really: fc.constantFrom(false, false, true),
        }),
      ],
      [1, tagged('add', { callback: callback(fc.array(data, { maxLength: 2 })) })],
      [1, tagged('ignore', { key })],
      ...(branch
        ? [[3, tagged('when', { callback: callback(leaf), yes: branch, no: fc.option(branch) })]]
        : []),
    );
    return fc.array(rule, { minLength: 1, maxLength: depth + 3, size: 'max' });
  };

  const definition = (nested) =>
    fc.record({
      async: fc.constantFrom(false, false, true),
      rules: rulesOver(stepsOver(nested), nested ? 2 : 1),
      errorHandling: fc.constantFrom(undefined, 'throw', 'warn', 'ignore'),
      defaults: rarely(data),
      context: rarely(dataOver(keys, 0)),
      requiredFields: rarely(fc.uniqueArray(key, { maxLength: 2 })),
      mergeStrategy: rarely(fc.constantFrom('keepTarget', 'keepPart')),
      name: rarely(key),
      into: rarely(
        fc.record({ callback: any, gives: fc.constantFrom('callback', 'instance', 'instance') }),
      ),
      rethrow: rarely(fc.constant(true)),
      concurrency: fc.constantFrom(undefined, 2, Infinity),
      preserveReferences: weighted([7, fc.constant(undefined)], [1, fc.constant(true)]),
    });
  return definition(definition(definition(undefined)));
}

function scenarioOver(keys) {
  const call = fc.record({
    from: weighted([18, dataOver(keys, 2)], [1, leaf], [1, fc.constantFrom([], [1, 2], new Map())]),
    ctx: fc.oneof(fc.constantFrom(undefined, 3), dataOver(keys, 0)),
    loopAt: weighted([5, fc.constant(undefined)], [1, fc.constantFrom(...keys)]),
    instances: rarely(fc.constantFrom('data', 'behaviour')),
  });
  const form = weighted(
    [5, fc.constant('converter')],
    [2, fc.constant('patch')],
    [1, fc.constant('statements')],
  );
  return fc.record({
    form,
    definition: definitionOver(keys),
    calls: fc.array(call, { minLength: 2, maxLength: 3 }),
  });
}

/** A definition, and calls to make on it, over five keys: plain ones and odd ones. */
export const scenario = fc
  .uniqueArray(
    fc.oneof(fc.constantFrom('id', 'userName', 'user_name', 'n', '0'), fc.constantFrom(...oddKeys)),
    {
      minLength: 5,
      maxLength: 5,
    },
  )
  .chain(scenarioOver);
