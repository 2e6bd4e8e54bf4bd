import type { ErrorLogger } from '../core/logger.js';
import type { StoredFunctions } from '../stored/options.js';

/** Converters, pairs, sequences or plain functions, by the name that each has in its URL. */
export type Converters = Readonly<Record<string, (input: never, ctx: never) => unknown>>;

/**
 * What a request may cost. `Infinity` lifts a limit.
 *
 * @example
 * ```ts
 * import type { HandlerLimits } from 'mapwright/http';
 *
 * const limits: HandlerLimits = { bodySize: 10 * 1024 * 1024, depth: 20 };
 * ```
 */
export interface HandlerLimits {
  /**
   * The bytes in a JSON, YAML or XML body, and the characters in one record of a stream. The
   * default is 1 MiB.
   */
  readonly bodySize?: number | undefined;
  /** The bytes in an NDJSON, CSV or TSV body. The default is 1 GiB. */
  readonly streamSize?: number | undefined;
  /** The levels of nesting in a record. The default is 64, and no value lifts it past 512. */
  readonly depth?: number | undefined;
  /** The issues after which the search ends, even inside one record. The default is 1,000. */
  readonly issues?: number | undefined;
}

export interface ExecuteOptions {
  /** The function that stands for each piece of code that a mapping may hold as text. */
  readonly functions?: StoredFunctions | undefined;
  /** How many of the most recently used mappings are kept prepared. The default is 100. */
  readonly cacheSize?: number | undefined;
}

/**
 * What a handler serves, and how.
 *
 * @example
 * ```ts
 * import type { HandlerOptions } from 'mapwright/http';
 *
 * const options: HandlerOptions = {
 *   converters: { size: (text: string) => text.length },
 *   basePath: '/api',
 * };
 * ```
 */
export interface HandlerOptions<Served extends Converters = Converters> {
  readonly converters: Served;
  /**
   * What a client must send in `X-API-Key`. It is compared in constant time, and an empty key is an
   * error. Without it, anyone may convert.
   */
  readonly apiKey?: string | undefined;
  readonly limits?: HandlerLimits | undefined;
  /** Turns on `POST /v1/execute`, whose body is `{ mapping, data }`. */
  readonly execute?: boolean | ExecuteOptions | undefined;
  /**
   * The path under which the handler is mounted, such as `'/api'`. Leave it out if your framework
   * strips that path, as Hono's `mount` does.
   */
  readonly basePath?: string | undefined;
  /** Hears of what a callback threw, and of unexpected errors. The default is the console. */
  readonly logger?: ErrorLogger | undefined;
  /**
   * The context of every conversion, or a function that makes it from the request. The compiler
   * asks for it if a converter needs one.
   */
  readonly context?: ContextSource<SharedContext<Served>> | undefined;
  /** Once this aborts, readiness answers 503. Requests are still served. */
  readonly draining?: AbortSignal | undefined;
}

type Needs<Fn> = Fn extends (input: never, ctx: infer Ctx) => unknown
  ? [Ctx] extends [undefined]
    ? unknown
    : Ctx
  : unknown;

/** A context that suits every converter. */
type SharedContext<Served> = {
  [Name in keyof Served]: (ctx: Needs<Served[Name]>) => void;
}[keyof Served] extends (ctx: infer All) => void
  ? All
  : unknown;

type ContextSource<Ctx> = (Ctx & object) | ((request: Request) => Ctx | PromiseLike<Ctx>);

/** Makes `context` a required option where a converter needs one. */
export type ContextDemand<Served> =
  undefined extends SharedContext<Served> ? unknown : { readonly context: object };
