import { expect, test } from 'vitest';
import { flagSpelling, messageWithFlags } from '../../src/cli/run/format-options.js';
import { readFacts } from '../../src/core/issue-facts.js';
import { optionError, spellError } from '../../src/core/issues.js';
import { errorAt } from '../../src/core/item-error.js';
import { formatError } from '../../src/formats/format-error.js';
import { toProblem } from '../../src/http/to-problem.js';
import { ConverterError, createConverter } from '../../src/index.js';

const settings = { limits: { issues: 10 }, log() {} };
const at = { line: 1, column: 2 };
const failing = (thrown, options) =>
  createConverter()(
    ({ field }) => [
      field('id', 'id', () => {
        throw thrown;
      }),
    ],
    options,
  );

test.each([
  [
    (spell) => `give ${spell.option('headerRow')}`,
    'give headerRow',
    'give --header-row',
    'give ?headerRow=',
  ],
  [
    (spell) => spell.give('encoding'),
    'give the encoding option',
    'give --encoding',
    'name the charset in Content-Type',
  ],
  [
    (spell) => spell.raise('long', 'recordSize'),
    'long: raise limits.recordSize if that is meant',
    'long: raise --max-record-size if that is meant',
    'long',
  ],
])('each edge spells an option its own way: %#', (wording, library, command, http) => {
  const error = formatError(wording, at);
  expect(error.message).toBe(`1:2: ${library}`);
  expect(messageWithFlags(error)).toBe(`1:2: ${command}`);
  expect(toProblem(error, settings).detail).toBe(`1:2: ${http}`);
});

test('a file name that reads like advice is left alone', () => {
  const error = formatError((spell) => spell.give('encoding'), { ...at, file: 'limits.json' });
  expect(messageWithFlags(error)).toBe('limits.json:1:2: give --encoding');
});

test('a wording goes along when its issue gains a place', () => {
  const error = errorAt(
    optionError((spell) => `give ${spell.option('delimiter')}`),
    3,
  );
  expect(spellError(error, flagSpelling({ delimiter: 'outDelimiter' }))).toBe(
    '3: give --out-delimiter',
  );
});

test('facts pass through a parent, and are no enumerable key of an issue', () => {
  const inner = failing(new TypeError('secret'));
  const outer = createConverter()(({ field }) => [field('inner', (from) => inner({ ...from }))]);
  const [issue] = outer.safe({ id: 1 }).error.issues;
  expect(readFacts(issue)).toEqual({ code: 'callbackThrew' });
  expect(Reflect.ownKeys({ ...issue })).toEqual(['type', 'message', 'path', 'sourcePath', 'cause']);
});

test.each([
  ['the dice threw a seven', 'the dice threw a seven'],
  ['the lookup said: secret', 'could not be converted'],
])('a client gets a reason unless it quotes its cause: %s', (reason, shown) => {
  const thrown = new ConverterError(reason, 'VALIDATION', { originalError: new Error('secret') });
  const { error } = failing(thrown).safe({ id: 1 });
  expect(toProblem(error, settings).issues[0].message).toBe(shown);
});

test("a converter's name stays in front of an index, even if it reads like the issue", () => {
  const { error } = failing(new ConverterError('bad', 'VALIDATION'), { name: 'a: id: bad' }).safe({
    id: 1,
  });
  expect(errorAt(error, 2).message).toBe('a: id: bad: 2.id: bad');
});
