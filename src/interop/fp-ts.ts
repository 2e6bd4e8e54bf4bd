export { fromEither } from './fp-ts/from-either.js';
export { option } from './fp-ts/option.js';
export { toEither } from './fp-ts/to-either.js';
export { toTaskEither } from './fp-ts/to-task-either.js';
