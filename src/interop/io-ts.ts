export { fromIoTs } from './io-ts/from-io-ts.js';
export { toIoTs } from './io-ts/to-io-ts.js';
