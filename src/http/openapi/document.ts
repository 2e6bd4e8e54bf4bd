/** A JSON Schema of draft 2020-12, or any other object of the document. */
export type Json = { [key: string]: unknown };

/** What `openApiOf` says of the service, beside its converters. */
export interface OpenApiOptions {
  /** The default is `'Mapwright'`. */
  readonly title?: string | undefined;
  /** The version of your API. The default is `'1'`. */
  readonly version?: string | undefined;
  /** Where the handler is mounted, such as `'/api'`. Every path starts with it. */
  readonly basePath?: string | undefined;
  /** Whether conversions need the key in `X-API-KEY`. */
  readonly apiKey?: boolean | undefined;
  /** Whether `/v1/execute` is enabled. */
  readonly execute?: boolean | undefined;
}

/** An OpenAPI 3.1 document, as plain data. */
export interface OpenApiDocument {
  openapi: '3.1.0';
  info: { title: string; version: string };
  paths: Record<string, { get?: Json; post?: Json }>;
  components: {
    schemas: Record<string, Json>;
    responses: Record<string, Json>;
    securitySchemes: Record<string, Json>;
  };
}
