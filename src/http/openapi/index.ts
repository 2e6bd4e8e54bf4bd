export { docsPage } from './docs-page.js';
export type { OpenApiDocument, OpenApiOptions } from './document.js';
export { openApiOf } from './open-api-of.js';
