// `mapwright/strict`: the functions of the root entry, with every check on. A name that is exported
// here by itself takes the place of the common one.

export * from '../common-exports.js';
export { createConverter } from './converters.js';
