import type { Kit, Makers } from '../../converter/types/kit.js';
import type { Carried, Fit, Setters } from '../../converter/types/kit-fit.js';
import type { OnlyReverse } from '../../converter/types/rule.js';
import type { ZeroOnceKnown } from '../../util/type-tools.js';
import type { PairCopy } from './pair-copy.js';
import type { PairField } from './pair-field.js';
import type { PairInclude } from './pair-include.js';

interface PairMakers<
  in out Wire,
  in out Domain,
  in out Ctx,
  in out SeenDomain,
  in out SeenWire,
  in out Strict,
> {
  field: PairField<Wire, Domain, Ctx, Strict>;
  copy: PairCopy<Wire, Domain, Ctx, Strict>;
  include: PairInclude<Wire, Domain, Ctx>;
  forward: Kit<Wire, Domain, Ctx, SeenDomain, Strict>;
  reverse: Makers<Domain, Wire, Ctx, SeenWire, Strict, OnlyReverse>;
}

/** The makers, hidden from the comparison of two kits as those of a `Kit` are. */
type Hidden<Wire, Domain, Ctx, SeenDomain, SeenWire, Strict> = [
  Carried<Wire, Domain, Ctx, SeenDomain, Strict, SeenWire>,
  ZeroOnceKnown<Strict>,
] extends [Carried<infer W, infer D, infer C, infer SeenD, infer IsStrict, infer SeenW>, 0]
  ? PairMakers<W, D, C, SeenD, SeenW, IsStrict>
  : never;

/** Each side is a source in one direction and a target in the other, so it must fit as both. */
interface SharedPairKit<Wire, Domain, Ctx, SeenDomain, SeenWire, Strict, Takes, Gives>
  extends Fit<[Wire, Domain], Takes, Gives, [SeenDomain, SeenWire]> {
  /** Ties a field of the domain to one of the wire, in both directions. */
  readonly field: Hidden<Wire, Domain, Ctx, SeenDomain, SeenWire, Strict>['field'];
  /** Ties keys that have one name on both sides. */
  readonly copy: Hidden<Wire, Domain, Ctx, SeenDomain, SeenWire, Strict>['copy'];
  /**
   * Takes in the rules of another pair, in both directions.
   *
   * `except` names domain keys. A reverse function rule, skip or default goes too if it has such a
   * key's name in any casing, or if only such a key's rule reads its path.
   */
  readonly include: Hidden<Wire, Domain, Ctx, SeenDomain, SeenWire, Strict>['include'];
  /** A full kit for rules from the wire to the domain only. */
  readonly forward: Hidden<Wire, Domain, Ctx, SeenDomain, SeenWire, Strict>['forward'];
  /** A full kit for rules from the domain to the wire only. */
  readonly reverse: Hidden<Wire, Domain, Ctx, SeenDomain, SeenWire, Strict>['reverse'];
}

/**
 * The rule makers that the definition of a pair is given. It also types a shared list, which serves
 * any pair whose types have those keys and more.
 *
 * @example
 * ```ts
 * import type { PairKit } from 'mapwright/strict';
 *
 * const keyed = ({ field }: PairKit<{ user_id: number }, { id: number }>) =>
 *   [field('id', 'user_id')] as const;
 * ```
 */
export type PairKit<
  Wire,
  Domain,
  Ctx = undefined,
  SeenDomain = Domain,
  SeenWire = Wire,
  Strict = false,
> = SharedPairKit<
  Wire,
  Domain,
  Ctx,
  SeenDomain,
  SeenWire,
  Strict,
  [Setters<Domain>, Setters<Wire>],
  [Ctx] extends [undefined] ? unknown : Ctx
>;
