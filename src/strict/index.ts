// `mapwright/strict`: the functions of the root entry, with every check on. A name that is exported
// here by itself takes the place of the common one.

export * from '../common-exports.js';
export type { ConverterOptions } from '../converter/types/options.js';
export { createAsyncConverter, createConverter, type Kit } from './converters.js';
export { createUnion } from './create-union.js';
export { merge } from './merge.js';
export { createAsyncPair, createPair, type PairKit } from './pairs.js';
export { applyPatch, assignPatch, patchOf } from './patches.js';
export { validated } from './validated.js';
