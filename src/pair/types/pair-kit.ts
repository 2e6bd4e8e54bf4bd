import type { Makers, OwnKit } from '../../converter/types/kit.js';
import type { Carried, Unranked } from '../../converter/types/kit-fit.js';
import type { OnlyReverse } from '../../converter/types/rule.js';
import type { PairCopy } from './pair-copy.js';
import type { PairField } from './pair-field.js';
import type { PairInclude } from './pair-include.js';

/**
 * The rule makers that the definition of a pair is given. It also types a shared list of a pair's
 * rules.
 *
 * @example
 * ```ts
 * import type { PairKit } from 'mapwright/strict';
 *
 * const keyed = ({ field }: PairKit<{ user_id: number }, { id: number }>) =>
 *   [field('id', 'user_id')] as const;
 * ```
 */
export interface PairKit<
  in out Wire,
  in out Domain,
  in out Ctx = undefined,
  in out SeenDomain = Domain,
  in out SeenWire = Wire,
  Strict = false,
> {
  /** Ties a field of the domain to one of the wire, in both directions. */
  readonly field: Hidden<
    Strict,
    PairField<Wire, Domain, Ctx, true>,
    PairField<Wire, Domain, Ctx, false>
  >;
  /** Ties keys that have one name on both sides. */
  readonly copy: Hidden<
    Strict,
    PairCopy<Wire, Domain, Ctx, true>,
    PairCopy<Wire, Domain, Ctx, false>
  >;
  /** Takes in the rules of another pair, in both directions. */
  readonly include: PairInclude<Wire, Domain, Ctx>;
  /** A full kit for rules from the wire to the domain only. */
  readonly forward: Hidden<
    Strict,
    OwnKit<Wire, Domain, Ctx, SeenDomain, true>,
    OwnKit<Wire, Domain, Ctx, SeenDomain, false>
  >;
  /** A full kit for rules from the domain to the wire only. */
  readonly reverse: Hidden<
    Strict,
    Makers<Domain, Wire, Ctx, SeenWire, true, OnlyReverse>,
    Makers<Domain, Wire, Ctx, SeenWire, false, OnlyReverse>
  >;
}

/**
 * Picks by `Strict`, unseen by the comparison of two kits. So a shared list serves either entry.
 */
type Hidden<Strict, IfStrict, Otherwise> = [Carried<0, 0, 0, 0, Strict>, Unranked<Strict>] extends [
  Carried<0, 0, 0, 0, infer IsStrict>,
  0,
]
  ? IsStrict extends true
    ? IfStrict
    : Otherwise
  : never;
