export { concat } from './concat.js';
export { interleave } from './interleave.js';
export { paginate } from './paginate.js';
export { zip } from './zip.js';
