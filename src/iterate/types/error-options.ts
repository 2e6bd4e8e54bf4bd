import type { ConverterError } from '../../core/error.js';
import type { ErrorHandling, ErrorLogger } from '../../core/logger.js';
import type { MayBePromise, Problem } from '../../util/type-tools.js';

/** What an operator does with a record whose callback throws, if it has no `onError`. */
export interface SkipOptions {
  /** `'throw'`, the default, stops the run. `'warn'` and `'ignore'` skip the record. */
  readonly errorHandling?: ErrorHandling | undefined;
  /** Hears of each skipped record under `'warn'`. The default is the console. */
  readonly logger?: ErrorLogger | undefined;
  /** Chooses the errors that mean no bad record, such as an outage. They stop the run as they are. */
  readonly rethrow?: ((error: unknown) => boolean) | undefined;
}

/** `item` is the record as it came in, and `failed` counts the failures so far, with this one. */
type OnError<Item, Ctx, Result> = (
  error: ConverterError,
  ctx: Ctx,
  details: { readonly item: Item; readonly index: number; readonly failed: number },
) => Result;

/** The option `onError`, which rules out `errorHandling`. */
export type OnErrorOption<Item, Ctx, Result = unknown> =
  | { readonly onError?: undefined }
  | {
      /** Hears of each record that fails, which is then skipped. Throw from it to stop the run. */
      readonly onError: OnError<Item, Ctx, Result> | undefined;
      readonly errorHandling?: Problem<'give onError or errorHandling, but not both'> | undefined;
    };

/** The result that is asked of an `onError` which is not awaited. */
export type SyncResult<Result> =
  MayBePromise<Result> extends true
    ? Problem<'this onError gives a promise, which map would not await: use mapAsync'>
    : Result;

/** All of these options, with their types erased. */
export interface ErrorOptions extends SkipOptions {
  readonly onError?: OnError<unknown, unknown, unknown> | undefined;
}
