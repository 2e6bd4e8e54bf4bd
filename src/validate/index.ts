export { schema } from './schema.js';
export type { StandardJsonSchema, StandardSchema } from './types/standard-schema.js';
export type { Validated } from './types/validated.js';
export { validated } from './validated.js';
