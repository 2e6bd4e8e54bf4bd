import fc from 'fast-check';
import { configure, isConverterError } from 'mapwright';
import { expect, it } from 'vitest';
import { scenario } from '../support/arbitraries.js';
import { buildConverter } from '../support/build-converter.js';
import { picture } from '../support/picture.js';
import { watchFunction } from '../support/watch-function.js';

const runs = 600;
// Each project of the suite runs both back ends here, so each draws its own scenarios.
const seed = process.env.BACK_END === 'generated' ? 1009 : 2003;

function keepRethrown(error) {
  if (typeof error !== 'string') throw error;
  return { rethrown: error };
}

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
  // Fields that overlap always run in the interpreter.
  if (!definition.concurrency) expect(sources.length > 0).toBe(codegen);

  for (const call of calls) {
    const { from, ctx, loopAt } = structuredClone(call);
    if (loopAt && typeof from === 'object' && from) from[loopAt] = from;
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
      const safe = await (async () => convert.safe(from, ctx))().catch(keepRethrown);
      events.push(`safe ${picture(safe)}`);
      outcomes.push(safe.ok ? 'no issues' : 'collected');
    }
    expect(picture([from, ctx])).toBe(before);
  }

  if (sources.some((source) => source.includes(String(convert)))) outcomes.push('generated');
  if (events.some((event) => event.startsWith('log'))) outcomes.push('logged');
  // Callbacks that overlap race each other, so only what the calls give is compared.
  const overlaps = /"concurrency"|eachAtOnce/.test(JSON.stringify(definition));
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
