import type { SourceNames } from '../formats/xml/source-names.js';
import type { Incoming } from './incoming.js';
import type { Formats } from './negotiate.js';
import { Refused } from './problem.js';
import type { HandlerSettings } from './settings.js';

/** One request to convert, and what all the work on it shares. */
export class Exchange {
  ctx: unknown;
  /** The body is one record and no list, so paths have no index. */
  singleIn = false;
  /** The header of the body, if that is a table. */
  inputColumns: readonly string[] | undefined;
  /** The names around the records of the body, if that is XML. */
  inputNames: SourceNames | undefined;
  /** The reply is one value and no list. It is settled before the first result is given. */
  singleOut = false;
  /** Ends a read of the body that is pending. */
  onStop: (() => void) | undefined;
  private stopped = false;
  private watching = false;

  constructor(
    readonly incoming: Incoming,
    readonly terms: Formats,
    readonly settings: HandlerSettings,
  ) {}

  stop(): void {
    this.stopped = true;
    this.onStop?.();
  }

  /**
   * Throws once the client has gone. Only long work asks, as some servers make a request's signal
   * on demand.
   */
  assertWanted(): void {
    if (!this.watching) {
      this.watching = true;
      const { signal } = this.incoming.request;
      if (signal.aborted) this.stop();
      else signal.addEventListener('abort', () => this.stop(), { once: true });
    }
    if (this.stopped) throw new Refused(400, 'the request was abandoned');
  }
}
