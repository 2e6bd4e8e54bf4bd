import { createAsyncConverter, createConverter, each, patchOf, schema, validated } from 'mapwright';
import { describe, expect, test, vi } from 'vitest';
import { z } from 'zod';
import { z as z3 } from 'zod/v3';
import { tick } from '../support/faults.js';

describe.each([
  ['Zod 4', z],
  ['Zod 3', z3],
])('an async refinement of %s', (_name, zod) => {
  const toUser = createAsyncConverter()(({ copy }) => [copy('name')]);

  describe.each([
    ['input', (name) => validated(toUser, { input: zod.object({ name }) })],
    ['output', (name) => validated(toUser, { output: zod.object({ name }) })],
    [
      'schema',
      (name) => createAsyncConverter()(({ field }) => [field('name', 'name', schema(name))]),
    ],
  ])('as %s', (_place, define) => {
    test.each([true, false])('runs once where it gives %s', async (passes) => {
      const isFree = vi.fn(async () => passes);
      const result = await define(zod.string().refine(isFree, 'is taken')).safe({ name: 'root' });
      expect(result.value ?? result.error.message).toEqual(
        passes ? { name: 'root' } : 'name: is taken',
      );
      expect(isFree).toHaveBeenCalledOnce();
    });

    // An unhandled rejection would fail the whole run.
    test('is an issue where it rejects', async () => {
      const outage = new Error('down');
      const isFree = vi.fn(() => Promise.reject(outage));
      const { error } = await define(zod.string().refine(isFree)).safe({ name: 'root' });
      await tick();
      expect(error.issues).toMatchObject([{ type: 'VALIDATION', cause: outage }]);
      expect(isFree).toHaveBeenCalledOnce();
    });
  });
});

describe('a missing required field has the path of its source', () => {
  const pathsSeen = (convert, value) =>
    validated(convert, { input: z.any() })
      ['~standard'].validate(value)
      .issues.map(({ path }) => path);
  const required = { requiredFields: ['name'] };
  const toUser = createConverter()(({ field }) => [field('name', 'profile?.user_name')], required);

  test('at the top, in a list and in a patch', () => {
    expect(pathsSeen(toUser, {})).toEqual([['profile', 'user_name']]);
    expect(pathsSeen(each(toUser), [{}])).toEqual([[0, 'profile', 'user_name']]);
    expect(pathsSeen(patchOf(toUser), { profile: { user_name: null } })).toEqual([
      ['profile', 'user_name'],
    ]);
  });

  test('on the branch that was taken', () => {
    const convert = createConverter()(
      ({ field, when }) => [
        when((from) => from.isFirm, [field('name', 'firm')], [field('name', 'person')]),
      ],
      { ...required, into: () => ({}) },
    );
    expect([pathsSeen(convert, { isFirm: true }), pathsSeen(convert, {})]).toEqual([
      [['firm']],
      [['person']],
    ]);
  });

  test('or none, where a function gives it', () => {
    expect(
      pathsSeen(
        createConverter()(({ field }) => [field('name', () => null)], required),
        {},
      ),
    ).toEqual([[]]);
  });
});
