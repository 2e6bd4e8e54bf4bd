import { expect, test } from 'vitest';
import { loadStored } from '../../src/stored/load-stored.js';
import { depot, jmap, thrownBy, ticket } from './support.js';

function expectFault(mapping, place, words, options?) {
  const [issue] = thrownBy(() => loadStored(mapping, options)).issues;
  expect([issue.type, issue.path.join('.')]).toEqual(['INVALID_FIELD', place]);
  expect(issue.message).toContain(words);
}

/** The example, with the value at one place changed. */
function changed(place, value) {
  const file = structuredClone(depot);
  const keys = place.split('.');
  const last = keys.pop();
  keys.reduce((node, key) => node[key], file)[last] = value;
  return file;
}

test('code with no transformation named is refused, and code that an editor left behind is not', () => {
  const { sourceFieldId, targetFieldId } = depot.mappings[0];
  const mapping = {
    sourceFieldId,
    targetFieldId,
    transformationOptions: { customFunction: 'value + 1' },
  };
  expectFault(
    changed('mappings', [mapping]),
    'mappings.0.transformationOptions.customFunction',
    'needs the transformation',
  );
  const convert = loadStored(changed('mappings', [{ ...mapping, transformation: 'direct' }]));
  expect(convert({ depot_code: 'a' })).toEqual({ site: { code: 'a' } });
});

test('the two formats are told apart', () => {
  expect(loadStored(depot)({ depot_code: 'a' })).toEqual({ site: { code: 'A' } });
  expect(loadStored(ticket)({ ref: 1 })).toMatchObject({ ticket: 1 });
  expectFault({}, '', 'expected a .jmap file');
  expectFault([], '', 'expected an object');
  expectFault(depot, '', 'options of a Schemorfer map', { mergeUnmapped: true });
  expectFault(ticket, '', 'a boolean as keepNulls', { keepNulls: 'no' });
  expectFault(ticket, '', 'an object as functions', { functions: 1 });
});

test.each([
  ['version', '2.0', 'expected one of "1.0"'],
  ['extra', 1, 'unknown keyword'],
  ['source', null, 'expected an object'],
  ['target.fields', {}, 'expected an array'],
  ['source.fields.0.id', 1, 'expected text'],
  ['source.fields.1.id', 'depot_code', 'has this id'],
  ['target.fields.1.name', 'site', 'has this name'],
  ['target.fields.0.children.0.name', '__proto__', '__proto__'],
  ['source.fields.0.name', '', 'empty'],
  ['source.fields.0.name', 'n'.repeat(257), 'longer than 256'],
  ['source.fields.0.type', 'Date', 'expected one of "String"'],
  ['source.fields.0.children', [{ id: 'c', name: 'c', type: 'String' }], 'cannot have children'],
  ['mappings.0.sourceFieldId', 'constructor', 'has this id'],
  ['mappings.0.targetFieldId', 'depot_code', 'has this id'],
  ['mappings.1.targetFieldId', 'site/code', 'mappings.0 already sets this target'],
  ['mappings.1.targetFieldId', 'site', 'mappings.0 already sets a part'],
  ['mappings.0.transformation', 'valueOf', 'expected one of "direct"'],
  ['mappings.1.transformationOptions.default', 0, 'unknown keyword'],
  ['mappings.1.transformationOptions.defaultValue', () => 0, 'expected JSON data'],
])('a .jmap with a wrong %s (%#)', (place, value, words) =>
  expectFault(changed(place, value), place, words),
);

test('a .jmap whose mappings do not fit together', () => {
  expectFault(
    changed('mappings.0.sourceFieldId', 'crates/kg'),
    'mappings.0',
    'numbers of arrays: 1 and 0',
  );
  expectFault(
    changed('mappings.0.targetFieldId', 'loads'),
    'mappings.1.targetFieldId',
    'already sets its parent',
  );
  const at = 'mappings.0.transformationOptions';
  expectFault(
    changed('mappings.0.transformation', 'custom'),
    `${at}.customFunction`,
    'expected text',
  );
  const dated = jmap({ a: 'String' }, { b: 'String' }, [
    ['a', 'b', 'dateFormat', { dateFormat: 'DD/MM' }],
  ]);
  expectFault(dated, `${at}.dateFormat`, '"ISO"');
});

const test1 = { $from: 'a', $is: 1 };
test.each([
  ['a', '', 'expected an object'],
  [{ from: 'a' }, '.from', 'did you mean $from?'],
  [{ $form: 'a' }, '.$form', 'unknown keyword'],
  [{ $from: 'a', y: {} }, '.$from', 'is a keyword'],
  [JSON.parse('{"__proto__":{}}'), '.__proto__', '__proto__'],
  [{ $from: 'a::__proto__' }, '.$from', '__proto__'],
  [{ $from: 'a::' }, '.$from', 'empty'],
  [{ $from: 1 }, '.$from', 'expected text'],
  [{ $from: `${'a::'.repeat(128)}a` }, '.$from', 'more than 128 steps'],
  [{ $then: { $value: 1 } }, '.$then', 'needs an $if'],
  [{ $else: { $value: 1 } }, '.$else', 'needs an $if'],
  [{ $if: [] }, '.$if', 'at least one test'],
  [{ $if: { $is: 1 } }, '.$if', 'exactly one of $from, $prop'],
  [{ $if: [test1, { ...test1, $typeof: 'number' }] }, '.$if.1', 'exactly one of $is'],
  [{ $if: { $from: 'a', $is: [{}] } }, '.$if.$is.0', 'but got an object'],
  [{ $if: { $from: 'a', $typeof: 'array' } }, '.$if.$typeof', 'expected one of'],
  [
    { $if: { $from: 'a', $condition: { $const: '> 1', $type: 'x' } } },
    '.$if.$condition.$type',
    '"simple"',
  ],
  [{ $if: { $from: 'a', $condition: {} } }, '.$if.$condition.$const', 'expected text'],
  [{ $if: test1, $then: {} }, '.$then', 'exactly one of $from, $value'],
  [{ $rename: { $source: [1], $target: [] } }, '.$rename', 'differ in length'],
  [{ $rename: { $source: [1] } }, '.$rename.$target', 'expected an array'],
  [{ $apply: 1 }, '.$apply', 'expected text'],
])('the Schemorfer node %j', (x, place, words) =>
  expectFault({ $map: { x } }, `$map.x${place}`, words),
);

test('code is never run, and every text without an own function is listed', () => {
  const code = 'globalThis.ran = true';
  const $map = {
    a: { $default: 1, $apply: code },
    b: { $if: { $from: 'a', $condition: { $const: 'constructor' } }, $apply: 'given' },
    c: { $apply: 'inherited' },
  };
  const functions = Object.assign(Object.create({ inherited: String }), { given: String });
  const error = thrownBy(() => loadStored({ $map }, { functions }));
  expect(error.message).toContain(`"${code}", "constructor", "inherited"`);
  expect(error.issues.map(({ path }) => path.join('.'))).toEqual([
    '$map.a.$apply',
    '$map.b.$if.$condition.$const',
    '$map.c.$apply',
  ]);
  expect(loadStored({ $map: { a: $map.a } }, { functions: { [code]: String } })({})).toEqual({
    a: '1',
  });
  expect(globalThis.ran).toBeUndefined();
  const custom = jmap({ a: 'String' }, { b: 'String' }, [
    ['a', 'b', 'custom', { customFunction: code }],
  ]);
  expectFault(custom, 'mappings.0.transformationOptions.customFunction', code);
  expectFault(custom, '', 'is async', { functions: { [code]: async () => 1 } });
});

test('size and depth are bounded', () => {
  const cycle = {};
  cycle.a = cycle;
  expectFault({ $map: cycle }, `$map${'.a'.repeat(128)}`, 'more than 128 levels');
  expectFault({ $map: { a: { $default: Array(100_000).fill(0) } } }, '', 'more than 100000 values');
  expectFault(
    { $map: { a: { $default: 'x'.repeat(2_000_000) } } },
    '',
    'more than 2000000 characters',
  );
  const rules = (length) => ({
    $map: Object.fromEntries(Array.from({ length }, (_, at) => [`k${at}`, { $from: 'a' }])),
  });
  expectFault(rules(10_001), '$map.k10000', 'more than 20000 steps');
  expect(Object.keys(loadStored(rules(2000))({ a: 1 }))).toHaveLength(2000);
});
