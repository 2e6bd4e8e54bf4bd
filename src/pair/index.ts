export { codec } from './codec.js';
export { createAsyncPair } from './create-async-pair.js';
export { createPair } from './create-pair.js';
export { enumMap } from './enum-map.js';
export { invert } from './invert.js';
export type { DefineEnumMap } from './types/define-enum-map.js';
export type { DefinePair } from './types/define-pair.js';
export type { PairKit } from './types/pair-kit.js';
export type { PairRule } from './types/pair-rule.js';
