import * as m from 'mapwright';
import { setOf } from 'mapwright/codecs';
import { toEither } from 'mapwright/fp-ts';
import { createHandler } from 'mapwright/http';
import { checkRoundTrip } from 'mapwright/inspect';
import { describe, expect, test } from 'vitest';
import { z } from 'zod';

describe.each([new Error('secret outage'), new m.ConverterError('secret outage', 'VALIDATION')])(
  '%s',
  (outage) => {
    const fail = () => {
      throw outage;
    };
    const around = (step) =>
      m.createConverter()(({ field }) => [field('a', 'a', step)], {
        rethrow: (error) => error === outage,
      });
    const failing = around(fail);
    const validator = { '~standard': { version: 1, vendor: 'test', validate: fail } };
    const row = { a: { type: 'x' } };
    const lenient = { errorHandling: 'ignore' };

    test.each(
      Object.entries({
        'Standard Schema': () =>
          m.validated(failing, { input: z.looseObject({}) })['~standard'].validate(row),
        'input validator': () => m.validated(around(String), { input: validator }).safe(row),
        'output validator': () => m.validated(around(String), { output: validator }).safe(row),
        schema: () => around(m.schema(validator)).safe(row),
        branch: () => around(m.createUnion()('type', { x: fail })).safe(row),
        fallback: () =>
          m
            .createUnion()('type', {}, { fallback: (from) => failing(from) })
            .safe(row),
        merge: () =>
          m
            .createConverter()(({ obj }) => [obj(m.merge(failing, () => ({})))])
            .safe(row),
        'mapValues below': () => around(m.mapValues(fail)).safe(row),
        'mapValues above': () => m.mapValues(failing)({ row }),
        map: () => [...m.map(failing, lenient)([row])],
        'strict map': () => [...m.map(failing)([row])],
        mapAsync: () => m.pipe([row], m.mapAsync(failing, lenient), m.toArray()),
        convertAll: () => m.convertAll(failing)([row]),
        setOf: () => setOf(m.codec(failing, Object)).safe([row]),
        toEither: () => toEither(failing)(row),
        checkRoundTrip: () => checkRoundTrip(m.codec(failing, Object), [row]),
      }),
    )('passes %s', async (_name, run) => {
      await expect((async () => run())()).rejects.toBe(outage);
    });

    test('is a 500 that tells nothing', async () => {
      const handle = createHandler({
        converters: { failing },
        logger: { debug() {}, info() {}, warn() {}, error() {} },
      });
      const init = {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: '{"a":1}',
      };
      const response = await handle(new Request('http://localhost/v1/convert/failing', init));
      expect(response.status).toBe(500);
      expect(await response.text()).not.toContain('secret');
    });
  },
);
