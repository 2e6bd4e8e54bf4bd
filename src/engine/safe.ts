import { isConverterError } from '../core/error.js';
import { errorOf, issuesAt } from '../core/issues.js';
import { isThenable } from '../core/objects.js';
import type { OwnStep } from '../core/shape.js';

const success = (value: unknown): unknown => ({ ok: true, value });

/** A helper that stands alone has no converter above it to wrap what its callback throws. */
const failure = (thrown: unknown): unknown => ({
  ok: false,
  error: isConverterError(thrown) ? thrown : errorOf(issuesAt(thrown, 'FIELD_CONVERSION', [], [])),
});

/** Gives one of our functions its `.safe`. */
export function withSafe(convert: OwnStep): OwnStep {
  const safe = (from: unknown, ctx?: unknown): unknown => {
    try {
      const value = convert(from, ctx, undefined, { safe: true });
      return isThenable(value) ? value.then(success, failure) : success(value);
    } catch (thrown) {
      return failure(thrown);
    }
  };
  return Object.assign(convert, { safe });
}
