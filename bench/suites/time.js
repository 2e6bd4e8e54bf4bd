import { timeFormat } from 'mapwright/time';

const PATTERN = 'YYYY-MM-DD HH:mm:ss';
const ZONE = 'Europe/Paris';

/** A time at about noon, so that no clock change touches it. */
const instant = (index) =>
  new Date(Date.UTC(2020, 0, 1 + (index % 1500), 12, index % 60, (index * 7) % 60));

/** Text as it comes out of a parsed body. */
const input = (index) =>
  JSON.parse(JSON.stringify(instant(index).toISOString().slice(0, 19).replace('T', ' ')));

async function strictDayjs() {
  const { default: dayjs } = await import('dayjs');
  dayjs.extend((await import('dayjs/plugin/customParseFormat.js')).default);
  dayjs.extend((await import('dayjs/plugin/utc.js')).default);
  return (text) => dayjs.utc(text, PATTERN, true).toDate();
}

async function preparedLuxon(zone) {
  const { DateTime } = await import('luxon');
  const parser = DateTime.buildFormatParser('yyyy-MM-dd HH:mm:ss');
  return (text) => DateTime.fromFormatParser(text, parser, { zone }).toJSDate();
}

/** @type {import('../harness/benchmark.js').Suite} */
export default [
  {
    title: 'Reading a numeric pattern in UTC',
    input,
    contenders: { 'dayjs, strict': strictDayjs, timeFormat: () => timeFormat(PATTERN).forward },
    targets: { timeFormat: { against: 'dayjs, strict', atMost: 0.33 } },
  },
  {
    title: 'Reading a numeric pattern in a named zone',
    note: 'Both prepare the pattern once. The dates span four years, whose offsets the step remembers.',
    input,
    contenders: {
      Luxon: () => preparedLuxon(ZONE),
      timeFormat: () => timeFormat(PATTERN, { zone: ZONE }).forward,
    },
    targets: { timeFormat: { against: 'Luxon', below: 1 } },
  },
];
