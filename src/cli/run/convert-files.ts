import type { Conversion } from './conversion.js';
import type { Counts } from './counts.js';

/**
 * Converts some inputs to one output, which is on disk when this resolves and as it was when this rejects. Bad data
 * is a `DataError`, a wrong call a `UsageError`, and an abort the signal's reason. The caller logs the counts.
 */
export declare function convertFiles(conversion: Conversion): Promise<Counts>;
