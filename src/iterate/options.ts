// Checks of the options that several operators have.

import { definitionError, wrongKind } from '../core/issues.js';
import { assertCount } from '../core/item-error.js';
import type { Signal } from './sources/stoppable-iterator.js';

export function assertBoolean(value: unknown, option: string): void {
  if (typeof value === 'boolean') return;
  throw wrongKind(`a boolean as the option ${option}`, value, 'INVALID_FIELD');
}

export function assertConcurrency(concurrency: number, operator: string): void {
  assertCount(concurrency, `the concurrency of ${operator}`, 1);
  if (Number.isFinite(concurrency)) return;
  throw definitionError(`the concurrency of ${operator} must be finite: it bounds the buffer`);
}

export function assertSignal(signal: Partial<Signal> | null | undefined): void {
  if (signal === undefined) return;
  if (typeof signal?.aborted === 'boolean' && typeof signal.addEventListener === 'function') return;
  throw wrongKind('an AbortSignal as the option signal', signal, 'INVALID_FIELD');
}

/** Gives the second argument of an operator, unless it is the index in a call like `sizes.map(chunk)`. */
export function secondArgument<Second>([, second, third]: readonly [unknown?, Second?, unknown?]):
  | Second
  | undefined {
  return Array.isArray(third) ? undefined : second;
}
