import { createConverter, createPair, each, invert, optional, type Pair } from 'mapwright';
import {
  addTime,
  isoInZone,
  rfc2822,
  startOf,
  type TimeParts,
  timeBetween,
  timeFormat,
  timeOfDay,
  timeParts,
} from 'mapwright/time';
import { zoneAt } from 'mapwright/time-zones';
import { expectType } from 'tsd';

expectType<Pair<string, Date>>(timeFormat('YYYY', { zone: 'local', locale: 'de', ambiguous: 'later' }));
expectType<Pair<string, Date>>(isoInZone('Europe/Paris'));
expectType<Pair<string, Date>>(rfc2822);
expectType<Pair<string, number>>(timeOfDay);
expectType<TimeParts>(timeParts()(new Date()));
expectType<Date>(timeParts().reverse({ year: 2024, month: 1, day: 1 }));
expectType<Date[]>(each(timeParts()).reverse([]));
expectType<TimeParts>(invert(timeParts()).reverse(new Date()));

type Trip = { from: Date; to: Date; place: { longitude: number; latitude: number } };
createConverter<Trip, { due: Date; day: Date; nights: number; zone: string }>()(({ field }) => [
  field('due', 'to', addTime({ days: 30 })),
  field('day', 'from', startOf('day')),
  field('nights', ['from', 'to'], timeBetween('days')),
  field('zone', 'place', zoneAt),
]);
createPair<{ at: Date; on?: string }, { at: TimeParts; on?: Date }>()(({ field }) => [
  field('at', 'at', timeParts()),
  field('on', 'on', optional(timeFormat('DD/MM/YYYY'))),
]);

// error: is not assignable to type
timeFormat('YYYY', { ambiguous: 'first' });
// error: 'month' does not exist
addTime({ month: 1 });
// error: is not assignable to parameter of type 'TimeUnit'
startOf('fortnight');
// error: day
timeParts().reverse({ year: 2024, month: 1 });
