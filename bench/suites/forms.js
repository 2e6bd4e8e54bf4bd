// Each short form against the same rules written out.
import { createConverter, each, orElse, withContext } from 'mapwright';
import { parsed } from '../fixtures/back-ends.js';

const KEYS = ['id', 'name', 'email', 'bio', 'city', 'zip', 'team', 'role', 'plan', 'level'];
const row = (index) =>
  parsed(Object.fromEntries(KEYS.map((key) => [key, index % 4 ? `${key}${index}` : null])));
const fields = (field, keys, ...step) => keys.map((key) => field(key, key, ...step));

const compare = (title, writtenOut, short, input = row) => ({
  title,
  input,
  contenders: {
    'written out': () => createConverter()(writtenOut),
    'short form': () => createConverter()(short),
  },
  targets: { 'short form': { against: 'written out', atMost: 1.1 } },
});

const toView = () =>
  createConverter()(({ copy, when }) => [
    copy('id', 'name'),
    when((_from, ctx) => ctx.detailed, [copy('email')]),
  ]);
const hide = () => ({ detailed: false });

function byHand() {
  const convert = toView();
  return (value, ctx) => convert(value, hide(ctx));
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  compare(
    'copy of ten keys with a step',
    ({ field }) => fields(field, KEYS, orElse('')),
    ({ copy }) => [copy(KEYS, orElse(''))],
  ),
  compare(
    'copy.rest of ten keys',
    ({ field }) => fields(field, KEYS),
    ({ copy }) => [copy.rest(row(0))],
  ),
  compare(
    'include of five keys, beside five more',
    ({ field }) => fields(field, KEYS),
    ({ field, include }) => [
      include(createConverter()((kit) => fields(kit.field, KEYS.slice(0, 5)))),
      ...fields(field, KEYS.slice(5)),
    ],
  ),
  compare(
    'withContext around a nested converter, against an arrow that passes the context',
    ({ copy }) => [copy('author', byHand())],
    ({ copy }) => [copy('author', withContext(toView(), hide))],
    (index) => ({ author: row(index) }),
  ),
  compare(
    'withContext for each of ten items, against such an arrow',
    ({ copy }) => [copy('readers', each(byHand()))],
    ({ copy }) => [copy('readers', each(withContext(toView(), hide)))],
    (index) => ({ readers: KEYS.map((_key, offset) => row(index + offset)) }),
  ),
];
