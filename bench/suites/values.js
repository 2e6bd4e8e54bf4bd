import { fixed, localeNumber } from 'mapwright/values';

const LOCALE = 'de-DE';
const EURO = { style: 'currency', currency: 'EUR' };

const amount = (index) => (((index * 7_919_113) % 500_000_000) - 100_000_000) / 100;
const euros = new Intl.NumberFormat(LOCALE, EURO);

/** The usual recipe: ask a format for its decimal mark, and drop all else that is no digit or minus. */
function readByHand(text) {
  const parts = new Intl.NumberFormat(LOCALE, EURO).formatToParts(1.5);
  const [whole, fraction] = text.split(parts.find(({ type }) => type === 'decimal').value);
  return Number(`${whole.replace(/[^\d-]/g, '')}.${fraction.replace(/\D/g, '')}`);
}

const targets = { localeNumber: { against: 'a format for each value', atMost: 0.2 } };

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Writing a local amount',
    input: amount,
    contenders: {
      'one shared format': () => euros.format,
      'a format for each value': () => (value) => new Intl.NumberFormat(LOCALE, EURO).format(value),
      localeNumber: () => localeNumber(LOCALE, EURO).reverse,
    },
    targets,
  },
  {
    title: 'Reading a local amount',
    note: 'The hand-written code checks neither the grouping nor the currency.',
    input: (index) => euros.format(amount(index)),
    contenders: {
      'a format for each value': () => readByHand,
      localeNumber: () => localeNumber(LOCALE, EURO).forward,
    },
    targets,
  },
  {
    title: 'Rounding to two decimal places, as text',
    note: 'Both round by decimal digits. toFixed does not, so its outputs differ.',
    input: (index) => Math.round(amount(index) * 100 + index) / 1000,
    contenders: {
      'one shared format': () =>
        new Intl.NumberFormat('en', {
          minimumFractionDigits: 2,
          maximumFractionDigits: 2,
          useGrouping: false,
        }).format,
      fixed: () => fixed({ digits: 2 }),
    },
  },
];
