import type { Invocation } from '../command.js';
import type { LoadedMapping } from '../mapping/load-mapping.js';
import type { Rejects } from './rejects.js';

/**
 * What `convertFiles` is given. An invocation can be spread into it.
 * Of the settings it heeds the formats and their options, `context`, `onError`, `merge`, `splitBy`,
 * `backup` and `dryRun`.
 */
export interface Conversion
  extends Pick<Invocation, 'settings' | 'log' | 'stdin' | 'stdout' | 'signal'> {
  /** Paths, with `-` for standard input. */
  readonly inputs: readonly string[];
  /** A path, whose folder is made if need be. Without one, standard output. */
  readonly output: string | undefined;
  readonly mapping: LoadedMapping | undefined;
  /** The caller opens and ends it, so that one file can serve several conversions. */
  readonly rejects?: Rejects | undefined;
  /** Names the input in a warning about the whole run, where a command makes several runs. */
  readonly label?: string | undefined;
  /** The readers note what they pass over, such as comments. That slows the one of XML. */
  readonly findsPassedOver?: boolean | undefined;
}
