import type { Problem } from '../../util/type-tools.js';
import type { InferringKit } from './inferred/kit.js';
import type { Kit } from './kit.js';

/**
 * The arguments of a factory whose first `()` was left out. Nothing fits them. The function type
 * spares each name of the kit an error of its own.
 */
export type RulesTooEarly<GivenKit> = [
  rules: Problem<'the rules go in a second call: add () after the types'> &
    ((kit: GivenKit) => unknown),
  options?: unknown,
];

/** With one type argument, the target is inferred. */
export type KitFor<From, To, Ctx> = [To] extends [never]
  ? InferringKit<From, Ctx>
  : Kit<From, To, Ctx, To, true>;
