export { fieldsOf } from './fields-of.js';
export { projectionOf } from './projection-of.js';
export type { QueryFields } from './types/fields.js';
export type { PartOf, Projection, Projector, Select } from './types/projection.js';
