// The lean build, for browsers and edge runtimes, has the `.lean.ts` file in place of this one.
export { generator as defaultGenerator } from './generator/generator.js';
