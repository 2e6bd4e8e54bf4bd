export { checkRoundTrip, type RoundTripFault } from './check-round-trip.js';
export { explain } from './explain.js';
export type { Explanation } from './explanation.js';
export { unmapped } from './unmapped.js';
