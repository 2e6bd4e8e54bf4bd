import { countInstantiations } from '../harness/count-instantiations.js';

/** Each ten fields repeat the mix of the flat mapping: seven renames, one path and two functions. */
function fieldAt(index) {
  const [from, to] = [`source_${index}`, `to${index}`];
  const type = ['string', 'number', 'boolean'][index % 3];
  switch (index % 10) {
    case 7:
      return [`${from}: { leaf: ${type} }`, `${to}: ${type}`, `field('${to}', '${from}.leaf')`];
    case 8:
      return [`${from}: string`, `${to}: number`, `field('${to}', (from) => from.${from}.length)`];
    case 9:
      return [`${from}: number`, `${to}: string`, `field('${to}', '${from}', (value) => value.toFixed(2))`];
    default:
      return [`${from}: ${type}`, `${to}: ${type}`, `field('${to}', '${from}')`];
  }
}

const converterOf = (length) => () => {
  const fields = Array.from({ length }, (_, index) => fieldAt(index));
  const column = (index) => fields.map((parts) => parts[index]).join(',\n');
  return countInstantiations(
    `import { createConverter } from 'mapwright';`,
    `interface From { ${column(0)} }
     interface To { ${column(1)} }
     const convert = createConverter<From, To>()(({ field }) => [${column(2)}]);
     export const use = (from: From): To => convert(from);`,
  );
};

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Type-checking one converter',
    note: 'Growth counts as linear if twice the fields cost at most 2.1 times as much.',
    unit: 'instantiations',
    contenders: { '50 fields': converterOf(50), '100 fields': converterOf(100), '200 fields': converterOf(200) },
    targets: {
      '100 fields': { against: '50 fields', atMost: 2.1 },
      '200 fields': [{ atMost: 100_000 }, { against: '100 fields', atMost: 2.1 }],
    },
  },
];
