import fc from 'fast-check';
import {
  applyPatch,
  codec,
  createPair,
  createUnion,
  each,
  enumMap,
  invert,
  nullable,
  optional,
  patchOf,
  record,
} from 'mapwright';
import { describe, expect, it } from 'vitest';

// A model is a random step with arbitraries for `[wire, domain]` values that match, and for wire
// patches. The values are built here, without the library, so they test each direction and not only
// their agreement.
const plain = (shape, options) => fc.record(shape, { noNullPrototype: true, ...options });
const whole = (step, values) => ({ step, values, patches: values.map(([wire]) => wire) });
const unzip = (pairs) => [pairs.map(([wire]) => wire), pairs.map(([, domain]) => domain)];
const same = codec(
  (value) => value,
  (value) => value,
);

const leaves = [
  whole(
    undefined,
    fc.constantFrom(0, '', false, null, 'text', [1]).map((value) => [value, value]),
  ),
  whole(
    codec(Number, String),
    fc.nat().map((n) => [`${n}`, n]),
  ),
  whole(
    enumMap()([
      [0, 'off'],
      [1, 'on'],
    ]),
    fc.constantFrom([0, 'off'], [1, 'on']),
  ),
];

const keyed = (items) =>
  Object.fromEntries(items.flatMap((item, at) => (item === undefined ? [] : [[`k${at}`, item]])));
const wrappers = [
  ({ step = same, values }) => whole(each(step), fc.array(values, { maxLength: 2 }).map(unzip)),
  ({ step = same, values }) =>
    whole(
      record(step),
      fc.array(values, { maxLength: 2 }).map((pairs) => unzip(pairs).map(keyed)),
    ),
  ({ step = same, values }) => whole(nullable(step), fc.oneof(values, fc.constant([null, null]))),
];

/**
 * Sets a value as a rule would: a `.` parent is always built, and a `?.` parent only for a value.
 */
function put(object, path, value) {
  const keys = path.split(/\??\./);
  if (value === undefined && path.includes('?')) return;
  let parent = object;
  for (const key of keys.slice(0, -1)) parent = parent[key] ??= {};
  if (value !== undefined) parent[keys.at(-1)] = value;
}

function objectModel(parts) {
  const fields = parts.map(({ model, wireParent, domainParent, absent }, at) => {
    const paths = [wireParent, domainParent].map(
      (parent, side) => `${parent.replace('#', at)}${'wd'[side]}${at}`,
    );
    if (!absent && !paths.join().includes('?')) return { ...model, paths };
    const values = fc.oneof(model.values, fc.constant([undefined, undefined]));
    return { ...whole(model.step && optional(model.step), values), paths };
  });
  const step = createPair()(({ field }) =>
    fields.map(({ paths, step }) => field(paths[1], paths[0], ...(step ? [step] : []))),
  );
  const values = fc.tuple(...fields.map((field) => field.values)).map((pairs) =>
    [0, 1].map((side) => {
      const object = {};
      for (const [at, pair] of pairs.entries()) put(object, fields[at].paths[side], pair[side]);
      return object;
    }),
  );
  const patches = plain({ ...fields.map((field) => field.patches) }, { requiredKeys: [] }).map(
    (chosen) => {
      const patch = {};
      for (const [at, value] of Object.entries(chosen)) {
        const keys = fields[at].paths[0].split(/\??\./);
        const last = value === undefined && fields[at].paths[0].includes('?') ? 0 : keys.length - 1;
        let parent = patch;
        for (const key of keys.slice(0, last)) parent = parent[key] ??= {};
        parent[keys[last]] = value;
      }
      return patch;
    },
  );
  return { step, values, patches };
}

function unionModel(branches) {
  const step = createUnion()(
    ['t', 'kind'],
    branches.map((branch, t) => [t, `kind${t}`, branch.step]),
  );
  const tagged = branches.map(({ values }, t) =>
    values.map(([wire, domain]) => [
      { ...wire, t },
      { ...domain, kind: `kind${t}` },
    ]),
  );
  return whole(step, fc.oneof(...tagged));
}

const parent = fc.constantFrom('', '', 'a.', 'a.b.', 'o#?.', 'o#?.c.');
function objects(depth) {
  const part = fc.record({
    model: models(depth),
    wireParent: parent,
    domainParent: parent,
    absent: fc.boolean(),
  });
  return fc.array(part, { minLength: 1, maxLength: 4 }).map(objectModel);
}
function models(depth) {
  const leaf = fc.constantFrom(...leaves);
  if (!depth) return leaf;
  const inner = objects(depth - 1);
  const wrapped = fc
    .tuple(fc.constantFrom(...wrappers), fc.oneof(leaf, inner))
    .map(([wrap, model]) => wrap(model));
  return fc.oneof(
    leaf,
    inner,
    wrapped,
    fc.array(inner, { minLength: 1, maxLength: 2 }).map(unionModel),
  );
}

const cases = objects(2).chain(({ step, values, patches }) =>
  fc.tuple(fc.constant(step), values, patches),
);
const holds = (law) =>
  fc.assert(
    fc.property(cases, ([pair, [wire, domain], patch]) => law(pair, wire, domain, patch)),
    { seed: 7, numRuns: 200 },
  );

describe('random pairs', () => {
  it('give each side from the other, so both round trips hold', () =>
    holds((pair, wire, domain) => {
      expect(pair.forward(wire)).toStrictEqual(domain);
      expect(pair.reverse(domain)).toStrictEqual(wire);
      expect(invert(pair).safe(domain)).toStrictEqual({ ok: true, value: wire });
    }));

  it('convert a patched source to the patched target', () =>
    holds((pair, wire, domain, patch) => {
      const converted = patchOf(pair)(patch);
      // The way back marks which wire objects are whole, as a hand-written body cannot.
      const marked = patchOf(pair).reverse(converted);
      expect(marked).toStrictEqual(patch);
      expect(applyPatch(domain, converted)).toStrictEqual(pair(applyPatch(wire, marked)));
      expect(applyPatch(wire, marked)).toStrictEqual(pair.reverse(applyPatch(domain, converted)));
    }));
});
