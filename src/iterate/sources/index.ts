export { concat } from './concat.js';
export { interleave } from './interleave.js';
export { zip } from './zip.js';
