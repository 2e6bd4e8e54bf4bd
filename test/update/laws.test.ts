import fc from 'fast-check';
import {
  check,
  codec,
  createAsyncPair,
  createPair,
  createUnion,
  each,
  lazy,
  nullAsUndefined,
  nullable,
  record,
  updateOf,
} from 'mapwright';
import { expect, test } from 'vitest';
import { deepFreeze } from './support.js';

const settings = { seed: 20, numRuns: 300 };
const small = fc.integer({ min: 0, max: 2 });
const passes = check(() => true, 'never fails');
const isPlain = (value) => typeof value === 'object' && value !== null && !Array.isArray(value);
const mapValues = (object, fn) =>
  Object.fromEntries(Object.entries(object).map(([key, value]) => [key, fn(value, key)]));

// A form describes a wire value and a step that loses nothing of it. `fields` is a list of forms,
// each with the style of its rule.
const { fields: anyFields } = fc.letrec((tie) => ({
  fields: fc.array(
    fc.record({
      form: tie('form'),
      style: fc.constantFrom('rename', 'wireParent', 'domainParent'),
    }),
    { minLength: 1, maxLength: 4 },
  ),
  form: fc.oneof(
    { maxDepth: 3 },
    fc.constantFrom({ kind: 'moved' }, { kind: 'codec' }, { kind: 'absent' }, { kind: 'json' }),
    fc.record({ kind: fc.constant('object'), fields: tie('fields') }),
    fc.record({ kind: fc.constant('union'), one: tie('fields'), other: tie('fields') }),
    fc.record({ kind: fc.constantFrom('nullable', 'lazy', 'record', 'each'), inner: tie('form') }),
  ),
}));

function definePair(fields, create) {
  return create()((kit) =>
    fields.map(({ form, style }, index) => {
      const domain = style === 'domainParent' ? `inner.d${index}` : `d${index}`;
      const wire = style === 'wireParent' ? `outer.w${index}` : `w${index}`;
      const step = toStep(form, create);
      return step ? kit.field(domain, wire, step) : kit.field(domain, wire);
    }),
  );
}

function toStep(form, create) {
  const made = form.inner && (toStep(form.inner, create) ?? passes);
  const steps = {
    moved: () => undefined,
    json: () => undefined,
    codec: () => codec(String, Number),
    absent: () => nullAsUndefined(),
    object: () => definePair(form.fields, create),
    union: () =>
      createUnion()(
        ['type', 'kind'],
        [
          ['one', 1, definePair(form.one, create)],
          ['other', 2, definePair(form.other, create)],
        ],
      ),
    nullable: () => (form.inner.kind === 'absent' ? made : nullable(made)),
    lazy: () => lazy(() => made),
    record: () => record(holdsAbsent(form.inner) ? passes : made),
    each: () => each(made),
  };
  return steps[form.kind]();
}

/** A dictionary writes no key for `undefined`, and so would lose such an entry. */
const holdsAbsent = (form) =>
  form.kind === 'absent' || (['nullable', 'lazy'].includes(form.kind) && holdsAbsent(form.inner));

function wireOfFields(fields) {
  return fc.tuple(...fields.map(({ form }) => wireOf(form))).map((values) => {
    const wire = {};
    for (const [index, { style }] of fields.entries()) {
      if (style === 'wireParent') wire.outer = { ...wire.outer, [`w${index}`]: values[index] };
      else wire[`w${index}`] = values[index];
    }
    return wire;
  });
}

function wireOf(form) {
  const dictionary = (value) =>
    fc.dictionary(fc.constantFrom('a', 'b', 'c'), value, { noNullPrototype: true });
  const member = (type) => wireOfFields(form[type]).map((wire) => ({ ...wire, type }));
  const arbitraries = {
    moved: () => small,
    json: () => dictionary(small),
    codec: () => small,
    absent: () => fc.option(small, { freq: 2 }),
    object: () => wireOfFields(form.fields),
    union: () => fc.oneof(member('one'), member('other')),
    nullable: () => fc.option(wireOf(form.inner), { freq: 3 }),
    lazy: () => wireOf(form.inner),
    record: () => dictionary(wireOf(form.inner)),
    each: () => fc.array(wireOf(form.inner), { maxLength: 2 }),
  };
  return arbitraries[form.kind]();
}

const merges = (before, given) =>
  isPlain(before) && isPlain(given) && (given.type ?? before.type) === before.type;

/** Leaves keys out of `other`, but only where there is a stored object to merge into. */
function toBody(before, other, keeps) {
  if (!merges(before, other)) return other;
  const kept = Object.entries(other).filter(() => keeps.next().value);
  return Object.fromEntries(kept.map(([key, value]) => [key, toBody(before[key], value, keeps)]));
}

const merge = (before, given) =>
  merges(before, given)
    ? { ...before, ...mapValues(given, (value, key) => merge(before[key], value)) }
    : given;

/** Gives each object that a converter made a key that no rule knows. */
function addUnknown(value) {
  if (Array.isArray(value)) return value.map(addUnknown);
  if (!isPlain(value)) return value;
  const isConverted = Object.keys(value).some((key) => /^(d\d|inner|kind)$/.test(key));
  return { ...mapValues(value, addUnknown), ...(isConverted && { unknown: 1 }) };
}

const withoutUnknown = (value) =>
  JSON.parse(JSON.stringify(value, (key, inner) => (key === 'unknown' ? undefined : inner)));

/** Outside lists, an object that is still there as the same member still has its unknown key. */
function expectUnknownKept(before, after) {
  if (!isPlain(before) || !isPlain(after) || before.kind !== after.kind) return;
  expect(after.unknown).toBe(before.unknown);
  for (const key of Object.keys(before)) expectUnknownKept(before[key], after[key]);
}

const anyCase = anyFields.chain((fields) =>
  fc
    .tuple(wireOfFields(fields), wireOfFields(fields), fc.infiniteStream(fc.boolean()))
    .map(([wire, other, keeps]) => ({ fields, wire, body: toBody(wire, other, keeps) })),
);

function setUp({ fields, wire, body }) {
  const pair = definePair(fields, createPair);
  const stored = deepFreeze(addUnknown(pair.forward(wire)));
  return { pair, stored, changes: updateOf(pair)(stored, deepFreeze(body)) };
}

test('the stored value with its changes is the forward conversion of the merged document', () => {
  const law = (given) => {
    const { pair, stored, changes } = setUp(given);
    const expected = pair.forward(merge(given.wire, given.body));
    expect(withoutUnknown({ ...stored, ...changes })).toEqual(withoutUnknown(expected));
  };
  fc.assert(fc.property(anyCase, law), settings);
});

test('all else is as it was', () => {
  const law = (given) => {
    const { pair, stored, changes } = setUp(given);
    for (const [key, value] of Object.entries(changes)) {
      expect(withoutUnknown([value])).not.toEqual(withoutUnknown([stored[key]]));
    }
    expectUnknownKept(stored, { ...stored, ...changes });
    expect(updateOf(pair)(stored, structuredClone(given.wire))).toStrictEqual({});
  };
  fc.assert(fc.property(anyCase, law), settings);
});

test('an async pair gives the same changes', async () => {
  const law = async (given) => {
    const { stored, changes } = setUp(given);
    const update = updateOf(definePair(given.fields, createAsyncPair));
    expect(await update(stored, given.body)).toStrictEqual(changes);
  };
  await fc.assert(fc.asyncProperty(anyCase, law), { ...settings, numRuns: 100 });
});

test('the short cut for plain fields gives the changes and issues of the general way', () => {
  const even = check((value) => value !== 1, 'is odd');
  const rules = ({ copy, field, forward, reverse }) => [
    copy('id', 'a'),
    field('b', 'at.b', even),
    field('c', 'at.c', nullAsUndefined()),
    field('d', 'wire', codec(Math.sign, Math.sign)),
    copy('e', even),
    forward.field('hash', 'password'),
    reverse.skip('password'),
  ];
  const options = { forward: { defaults: { c: 0 }, requiredFields: ['a'] } };
  const plain = createPair()(rules, options);
  const hooked = createPair()((kit) => [...rules(kit), kit.forward.pre(() => {})], options);
  const stored = { id: 0, a: 0, b: 0, c: 2, d: 1, e: 0, hash: 0 };

  const value = fc.constantFrom(0, 1, 2, null, undefined, 'strip', 'zero', 'bad', {});
  const part = (keys) =>
    fc.record(Object.fromEntries(keys.map((key) => [key, value])), {
      requiredKeys: [],
      noNullPrototype: true,
    });
  const anyBody = fc
    .tuple(
      fc.subarray(['e', 'id', 'a', 'wire', 'password'], { maxLength: 3 }).chain(part),
      part(['c', 'b']),
    )
    .map(([top, at]) => ({ ...top, at }));
  const cleaned = new Map([
    ['strip', undefined],
    ['zero', 0],
  ]);
  const clean = (_key, given) => (cleaned.has(given) ? cleaned.get(given) : given);
  const validate = (document) =>
    document.a === 'bad'
      ? { issues: [{ message: 'is bad', path: ['a'] }] }
      : { value: JSON.parse(JSON.stringify(document, clean)) };
  const input = { '~standard': { version: 1, vendor: 'test', validate } };

  const run = (pair, body) => {
    const result = updateOf(pair, { input, except: ['id'] }).safe(stored, body);
    return result.ok ? Object.entries(result.value) : result.error.issues;
  };
  const law = (body) => {
    expect(run(plain, body)).toEqual(run(hooked, body));
  };
  fc.assert(fc.property(anyBody, law), { ...settings, numRuns: 1000 });
});
