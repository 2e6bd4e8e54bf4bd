export { configure } from './configure.js';
export * from './index.js';
