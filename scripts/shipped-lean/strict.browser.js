export { configure } from './configure.js';
export * from './strict.js';
