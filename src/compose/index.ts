export { merge } from './merge.js';
export { pipe } from './pipe.js';
export { sequence } from './sequence.js';
