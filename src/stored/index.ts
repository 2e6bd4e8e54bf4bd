export { fromJmap } from './jmap/from-jmap.js';
export { jsonSchema } from './json-schema/json-schema.js';
export { fromSchemorfer } from './schemorfer/from-schemorfer.js';
