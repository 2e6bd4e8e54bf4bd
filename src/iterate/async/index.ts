export { type MapAsyncOptions, mapAsync } from './map-async.js';
export { toTransformStream } from './to-transform-stream.js';
export type { StreamPair } from './web-streams.js';
