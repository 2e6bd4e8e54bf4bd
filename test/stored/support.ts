import { isConverterError } from 'mapwright';

/** A field tree in short: `{ a: 'String', b: { c: 'Number' }, d: [{ e: 'Boolean' }] }`. An id is the names joined by `/`. */
export function toFieldTree(tree, above = '') {
  return Object.entries(tree).map(([name, type]) => {
    const id = above + name;
    if (typeof type === 'string') return { id, name, type };
    const list = Array.isArray(type);
    return {
      id,
      name,
      type: list ? 'Array' : 'Object',
      children: toFieldTree(list ? type[0] : type, `${id}/`),
    };
  });
}

/** Each mapping is `[source id, target id, transformation, options]`. */
export function jmap(source, target, mappings) {
  return {
    version: '1.0',
    exportedAt: '2026-03-01T09:00:00.000Z',
    source: { name: 'Depot', fields: toFieldTree(source) },
    target: { name: 'Stock', fields: toFieldTree(target) },
    mappings: mappings.map(
      ([sourceFieldId, targetFieldId, transformation, transformationOptions], index) => ({
        id: `m${index}`,
        sourceFieldId,
        targetFieldId,
        transformation,
        transformationOptions,
      }),
    ),
  };
}

export function thrownBy(work) {
  try {
    work();
  } catch (error) {
    if (isConverterError(error)) return error;
    throw error;
  }
  throw new Error('nothing was thrown');
}

export const depot = jmap(
  { depot_code: 'String', crates: [{ kg: 'String' }] },
  { site: { code: 'String' }, loads: [{ weight: 'Number' }] },
  [
    ['depot_code', 'site/code', 'toUpperCase'],
    ['crates/kg', 'loads/weight', 'toNumber', { defaultValue: 0 }],
  ],
);

export const ticket = {
  $map: {
    ticket: { $from: 'ref' },
    venue: { town: { $from: 'place::town', $default: 'unknown' } },
    tier: { $from: 'class', $rename: { $source: ['A', 'B'], $target: ['front', 'back'] } },
    paid: { $if: { $from: 'state', $is: ['settled', 'refunded'] } },
    fee: {
      $if: [{ $from: 'fee', $typeof: 'number' }],
      $then: { $from: 'fee' },
      $else: { $value: 0 },
    },
  },
};

/** One target array from two source arrays, at two depths. */
export const joined = jmap(
  {
    a: [{ x: 'String', in: [{ p: 'Number' }] }],
    b: { list: [{ y: 'String', in: [{ q: 'Number' }] }] },
  },
  { rows: [{ x: 'Number', y: 'Number', cells: [{ p: 'Number', q: 'Number' }] }] },
  [
    ['a/x', 'rows/x', 'toNumber', { defaultValue: 0 }],
    ['b/list/y', 'rows/y', 'toNumber'],
    ['a/in/p', 'rows/cells/p'],
    ['b/list/in/q', 'rows/cells/q'],
  ],
);

export const ODD_NAMES = [
  'a.b',
  'a?',
  '0',
  'constructor',
  'toString',
  'two words',
  `it's "so"`,
  'x"]y',
  'back\\slash',
  'line\nbreak\u2028',
  '*/ `$' + '{1}`',
  'größe',
  'new',
];
