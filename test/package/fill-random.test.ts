// Fills converters and pairs between random types, and compares what they give with a plain walk.

import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { compilers, fillProject } from './support/fill-project.js';

/** How a field may be absent on the wire and in the model. The last two have no way back. */
const ABSENCES = [
  ['', ''],
  ['?', '?'],
  ['null', 'null'],
  ['?null', '?null'],
  ['null', '?'],
  ['?null', '?'],
  ['', '?'],
  ['?', '?null'],
];

const NAMES = [
  ['id', 'id'],
  ['user_name', 'userName'],
  ['PostCode', 'postCode'],
  ['x-trace', 'xTrace'],
  ['a.b', 'a.b'],
  ["it's", "it's"],
];

function shapes(isPair: boolean) {
  const absence = fc.constantFrom(...(isPair ? ABSENCES.slice(0, -2) : ABSENCES));
  return fc.letrec((tie) => ({
    shape: fc.oneof(
      { maxDepth: 4, depthSize: 'medium' },
      fc.record({ kind: fc.constantFrom('string', 'number', 'date') }),
      fc.record({ kind: fc.constantFrom('list', 'dictionary'), of: tie('shape') }),
      tie('object'),
    ),
    object: fc.record({
      kind: fc.constant('object'),
      hasSecret: isPair ? fc.constant(false) : fc.boolean(),
      fields: fc.uniqueArray(
        fc.record({
          names: fc.constantFrom(...NAMES),
          absence,
          shape: tie('shape'),
          isAbsent: fc.boolean(),
        }),
        { minLength: 1, maxLength: 3, selector: ({ names }) => names[0] },
      ),
    }),
  })).object;
}

const [WIRE, MODEL] = [0, 1];

function printType(shape, side: number): string {
  if (shape.kind === 'date') return side === WIRE ? 'string' : 'Date';
  if (shape.kind === 'list') return `Array<${printType(shape.of, side)}>`;
  if (shape.kind === 'dictionary') return `Record<string, ${printType(shape.of, side)}>`;
  if (shape.kind !== 'object') return shape.kind;
  const fields = shape.fields.map(({ names, absence, shape: inner }) => {
    const mark = absence[side].includes('?') ? '?' : '';
    const orNull = absence[side].includes('null') ? ' | null' : '';
    return `${JSON.stringify(names[side])}${mark}: ${printType(inner, side)}${orNull}`;
  });
  return `{ ${[...fields, ...(shape.hasSecret && side === WIRE ? ['secret: string'] : [])].join('; ')} }`;
}

/** A value as JSON shows it. The model marks a `Date`, to tell it from its text. */
function toValue(shape, side: number): unknown {
  const instant = '2026-03-01T09:00:00.000Z';
  if (shape.kind === 'date') return side === WIRE ? instant : { date: instant };
  if (shape.kind === 'list') return [toValue(shape.of, side)];
  if (shape.kind === 'dictionary') return { some_key: toValue(shape.of, side) };
  if (shape.kind !== 'object') return shape.kind === 'string' ? 'text' : 7;
  const fields = shape.fields.map(({ names, absence, shape: inner, isAbsent }) => {
    if (!isAbsent || absence[WIRE] === '') return [names[side], toValue(inner, side)];
    const isNull = absence[WIRE].includes('null') && absence[side].includes('null');
    return [names[side], isNull ? null : undefined];
  });
  return Object.fromEntries([
    ...fields,
    ...(shape.hasSecret && side === WIRE ? [['secret', 'x']] : []),
  ]);
}

test('what is filled compiles, gives the right values and comes back', async () => {
  const cases = [false, true].flatMap((isPair) =>
    fc.sample(shapes(isPair), { seed: 20270102, numRuns: 40 }).map((shape) => ({ shape, isPair })),
  );
  const project = await fillProject(compilers['7'], {});
  onTestFinished(project.remove);
  for (const [index, { shape, isPair }] of cases.entries()) {
    const factory = isPair ? 'createPair' : 'createConverter';
    project.write(
      `${index}.ts`,
      `import { ${factory} } from 'mapwright/strict';
type Wire = ${printType(shape, WIRE)};
type Model = ${printType(shape, MODEL)};
export const convert = ${factory}<Wire, Model>()(() => []);
export const wire: Wire = ${JSON.stringify(toValue(shape, WIRE))};
`,
    );
  }
  expect(await project.fill('.', '--dates', 'iso', '--write')).toMatchObject({
    status: 0,
    stderr: expect.stringMatching(/^filled \d{3} fields, 0 left\n$/),
  });
  expect(await project.tsc()).toMatchObject({ status: 0, stdout: '' });
  expect((await project.fill('.', '--dates', 'iso')).stdout).toBe('');

  project.write(
    'run.mjs',
    `Date.prototype.toJSON = function () { return { date: this.toISOString() }; };
    const results = [];
    for (let index = 0; index < ${cases.length}; index++) {
      const { convert, wire } = await import('./' + index + '.ts');
      results.push({ model: convert(wire), back: convert.reverse?.(convert(wire)) });
    }
    console.log(JSON.stringify(results));`,
  );
  const expected = cases.map(({ shape, isPair }) => ({
    model: toValue(shape, MODEL),
    back: isPair ? toValue(shape, WIRE) : undefined,
  }));
  expect(JSON.parse((await project.run('run.mjs')).stdout)).toEqual(expected);
});
