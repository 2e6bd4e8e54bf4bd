export { fromJmap, type JmapConverter } from './jmap/from-jmap.js';
export type { DescribedSchema } from './json-schema/described-schema.js';
export { jsonSchema } from './json-schema/json-schema.js';
export type { StoredFunctions } from './options.js';
export { fromSchemorfer } from './schemorfer/from-schemorfer.js';
