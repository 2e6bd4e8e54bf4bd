export { createUnion } from './create-union.js';
export type { DefineUnion } from './types/define-union.js';
