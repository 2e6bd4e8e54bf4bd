import type { Context } from '../converter/types/define.js';
import { createUnion as createAnyUnion } from '../union/create-union.js';
import type { DefineUnion } from '../union/types/define-union.js';

/**
 * Converts a tagged union, with a branch for each tag. Given two tag keys and rows of
 * `[wire tag, domain tag, pair]`, it makes a pair. No branch may give a key that the target lacks.
 *
 * @example
 * ```ts
 * import { createUnion } from 'mapwright/strict';
 *
 * type Payment = { type: 'card'; last4: string } | { type: 'cash' };
 *
 * const toLabel = createUnion<Payment, string>()('type', {
 *   card: (card) => card.last4,
 *   cash: () => 'cash',
 * });
 * toLabel({ type: 'card', last4: '4242' }); // => '4242'
 * ```
 */
export const createUnion = createAnyUnion as unknown as <
  From,
  To,
  Ctx extends Context = undefined,
>() => DefineUnion<From, To, Ctx, true>;
