import fc from 'fast-check';
import { configure, isConverterError } from 'mapwright';
import { expect, it } from 'vitest';
import { scenario } from '../support/arbitraries.js';
import { buildConverter } from '../support/build-converter.js';
import { tick } from '../support/faults.js';
import { picture } from '../support/picture.js';
import { watchFunction } from '../support/watch-function.js';

const runs = 600;
// Each project of the suite runs both back ends here, so each draws its own scenarios.
const seed = process.env.BACK_END === 'generated' ? 1009 : 2003;

function keepRethrown(error) {
  if (typeof error !== 'string') throw error;
  return { rethrown: error };
}

const classes = {
  data: class Data {},
  behaviour: class Behaviour {
    describe() {}
  },
};

/** Gives a fresh source and context. The source may hold instances, and may contain itself. */
function prepare(call) {
  const { from, ctx, loopAt, instances } = structuredClone(call);
  if (typeof from !== 'object' || !from) return { from, ctx };
  for (const value of instances ? Object.values(from) : []) {
    const isPlain = value && Object.getPrototypeOf(value) === Object.prototype;
    if (isPlain) Object.setPrototypeOf(value, classes[instances].prototype);
  }
  if (loopAt) from[loopAt] = from;
  return { from, ctx };
}

const callSafely = (convert, from, ctx) =>
  (async () => convert.safe(from, ctx))().catch(keepRethrown);

/** Everything that a caller can observe of a scenario under one back end, in order. */
async function observe({ form, definition, calls }, codegen) {
  const events = [];
  const outcomes = [];
  configure({ codegen });
  const {
    result: convert,
    sources,
    errors,
  } = watchFunction(() => buildConverter(form, definition, events));
  expect(errors).toEqual([]);
  // Fields that overlap, and graphs, always run in the interpreter.
  if (!(definition.async && definition.concurrency) && !definition.preserveReferences)
    expect(sources.length > 0).toBe(codegen);

  for (const call of calls) {
    const { from, ctx } = prepare(call);
    const before = picture([from, ctx]);
    try {
      const result = convert(from, ctx);
      expect(result instanceof Promise).toBe(definition.async || form === 'statements');
      events.push(`result ${picture(await result)}`);
      outcomes.push('converted', form);
    } catch (error) {
      if (!isConverterError(error) && typeof error !== 'string') throw error;
      events.push(`thrown ${picture(error)}`);
      outcomes.push(error.type ?? 'rethrown');
    }
    if (form !== 'statements') {
      const safe = await callSafely(convert, from, ctx);
      events.push(`safe ${picture(safe)}`);
      outcomes.push(safe.ok ? 'no issues' : 'collected');
    }
    expect(picture([from, ctx])).toBe(before);
  }

  if (sources.some((source) => source.includes(String(convert)))) outcomes.push('generated');
  if (events.some((event) => event.startsWith('log'))) outcomes.push('logged');
  // Callbacks that overlap race each other, so only what the calls give is compared.
  const overlaps = /"concurrency"|eachAtOnce/.test(JSON.stringify(definition)) && definition.async;
  return {
    events: overlaps ? events.filter((event) => /^(result|thrown|safe)/.test(event)) : events,
    outcomes,
  };
}

it('gives the same results, errors, logs and callback order under both back ends', async () => {
  const counts = {};
  await fc.assert(
    fc.asyncProperty(scenario, async (drawn) => {
      const interpreted = await observe(drawn, false);
      const generated = await observe(drawn, true);
      expect(generated.events).toEqual(interpreted.events);
      for (const outcome of generated.outcomes) counts[outcome] = (counts[outcome] ?? 0) + 1;
    }),
    { seed, numRuns: runs },
  );

  // Agreement means little unless the draws reach each kind of outcome.
  for (const common of ['generated', 'converted', 'no issues', 'collected']) {
    expect(counts[common], common).toBeGreaterThan(runs / 3);
  }
  const types = [
    'INVALID_SOURCE',
    'FIELD_CONVERSION',
    'OBJECT_CONVERSION',
    'PRE_HOOK',
    'POST_HOOK',
    'VALIDATION',
  ];
  expect(Object.keys(counts)).toEqual(
    expect.arrayContaining(['logged', 'rethrown', 'patch', 'statements', ...types]),
  );
});

// Both back ends could agree on a wrong answer. So these laws hold each of them to the docs.

/** Calls `check` for each call of each drawn converter, and gives how often it said that its law applied. */
async function countChecks(adjust, check) {
  configure({ codegen: process.env.BACK_END === 'generated' });
  let count = 0;
  await fc.assert(
    fc.asyncProperty(scenario, async ({ definition, calls }) => {
      for (const call of calls) if (await check(adjust(definition), call)) count++;
    }),
    { seed, numRuns: runs / 2 },
  );
  return count;
}

/** Copies a drawn definition, with each value under `key` changed, at any depth. */
function rewrite(drawn, key, change) {
  const copy = structuredClone(drawn);
  const nodes = [copy];
  for (const node of nodes) {
    if (Object.hasOwn(node, key)) node[key] = change(node[key]);
    nodes.push(...Object.values(node).filter((value) => value && typeof value === 'object'));
  }
  return copy;
}

it('swallows no error that rethrow accepts, whatever overlaps or is lenient below', async () => {
  const rethrowing = (definition) => ({
    ...rewrite(definition, 'does', (does) => does.replace(/throw.*/, 'throwText')),
    rethrow: true,
  });
  const count = await countChecks(rethrowing, async (definition, call) => {
    const events = [];
    const { from, ctx } = prepare(call);
    const result = await callSafely(buildConverter('converter', definition, events), from, ctx);
    await tick();
    const wasThrown = events.includes('text thrown');
    expect('rethrown' in result).toBe(wasThrown);
    return wasThrown;
  });
  expect(count).toBeGreaterThan(50);
});

it('collects the same issues with concurrency as without', async () => {
  const overlapping = (definition) => ({ ...definition, async: true, concurrency: 3 });
  const count = await countChecks(overlapping, async (definition, call) => {
    const collect = async (overlaps) => {
      const { from, ctx } = prepare(call);
      return callSafely(buildConverter('converter', definition, [], { overlaps }), from, ctx);
    };
    const inOrder = await collect(false);
    const atOnce = await collect(true);
    // A hook that ran before an earlier item had failed may rethrow.
    if (atOnce.rethrown) return false;
    expect(picture(atOnce.error?.issues)).toBe(picture(inOrder.error?.issues));
    return inOrder.error?.issues.length > 1;
  });
  expect(count).toBeGreaterThan(50);
});

it('lets no key of the source replace what a rule gave', async () => {
  const kinds = ['copy', 'path', 'step', 'function', 'several', 'skip'];
  const fieldsOnly = ({ rules, defaults }) => ({
    rules: rewrite(rules, 'rethrow', () => undefined).filter(
      ({ kind }) => kinds.includes(kind) && !JSON.stringify(rules).includes('"self"'),
    ),
    errorHandling: 'ignore',
    defaults,
  });
  const count = await countChecks(fieldsOnly, async (definition, call) => {
    const withObj = { ...definition, rules: [{ kind: 'objOfSource' }, ...definition.rules] };
    const { from, ctx } = prepare(call);
    if (from?.constructor !== Object) return false;
    const [alone, joined] = [definition, withObj].map((each) =>
      buildConverter('converter', each, [])(from, ctx),
    );
    const keys = definition.rules.flatMap(({ to, keys, key }) => to?.[0].key ?? keys ?? key);
    const pick = (target) =>
      picture(keys.map((key) => Object.getOwnPropertyDescriptor(target, key)));
    expect(pick(joined)).toBe(pick(alone));
    return keys.some((key) => Object.hasOwn(from, key));
  });
  expect(count).toBeGreaterThan(50);
});
