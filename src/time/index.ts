export { addTime } from './add-time.js';
export { isoInZone } from './iso-in-zone.js';
export { rfc2822 } from './rfc2822.js';
export { startOf } from './start-of.js';
export { timeBetween } from './time-between.js';
export { timeFormat } from './time-format.js';
export { timeOfDay } from './time-of-day.js';
export { type TimeParts, timeParts } from './time-parts.js';
