export { merge } from './merge.js';
export { pipe } from './pipe.js';
export { sequence } from './sequence.js';
export type {
  AsyncMark,
  IfAsync,
  Reducer,
  Source,
  Step,
  Transformer,
} from './types/transformer.js';
