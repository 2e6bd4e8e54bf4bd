export type { AsyncUpdate, Changes, Update } from './types/update.js';
export { updateOf } from './update-of.js';
