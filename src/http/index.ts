export { createHandler } from './create-handler.js';
export { type OpenApiDocument, type OpenApiOptions, openApiOf } from './openapi/index.js';
export type { HandlerLimits, HandlerOptions } from './options.js';
