export { applyPatch } from './apply-patch.js';
export { codec } from './codec.js';
export { createAsyncPair } from './create-async-pair.js';
export { createPair } from './create-pair.js';
export { createUnion } from './create-union.js';
export { enumMap } from './enum-map.js';
export { invert } from './invert.js';
export { patchOf } from './patch-of.js';
