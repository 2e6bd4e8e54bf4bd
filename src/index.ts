export * from './common-exports.js';
export { createConverter } from './converter/create-converter.js';
export * from './converter/statement/index.js';
