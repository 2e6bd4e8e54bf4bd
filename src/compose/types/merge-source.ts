import type { Anything, Box } from '../../util/type-tools.js';
import type { Uninferred } from './transformer.js';

// Where the parts of a `merge` take different sources, the compiler infers `In` as one of them.
// These types gather the others.

/**
 * What the parts need of their input besides `In`. It is `unknown` where `In` serves them all.
 *
 *     Besides<Named, [(from: Named) => Label, (from: Aged) => Age], true>  // Aged
 */
export type Besides<In, Parts extends unknown[], Called> = Uninferred<
  [Called] extends [unknown] ? Gathered<In, Parts, Called> : never
>;

/** It goes by index, since `infer` finds nothing in a list while one of its parts is put off. */
type Gathered<
  In,
  Parts extends unknown[],
  Called,
  More = unknown,
  Done extends 0[] = [],
  Part = Parts[Done['length']],
> = Done['length'] extends Parts['length']
  ? More
  : Gathered<In, Parts, Called, More & Settled<Demand<In & More, Part>, Called>, [...Done, 0]>;

/**
 * A demand stays unresolved where it tests a type parameter of the caller. Nothing is inferred from
 * it then, so the part must take the source as it is. `Called` keeps this from being settled early.
 */
type Settled<Found, Called> =
  ([Called] extends [unknown] ? Box<Found> : never) extends Box<{ needs: infer Need } | Anything>
    ? Need
    : unknown;

/** A part whose source no value could share demands nothing, and so is refused at its argument. */
type Demand<Have, Part> = [Part] extends [(input: infer Need, ctx: never) => unknown]
  ? Box<Have> extends Box<Need>
    ? undefined
    : true extends CanBeBoth<Have, Need>
      ? { needs: Need }
      : undefined
  : undefined;

/**
 * Whether a value can have both types. The compiler does not reduce `string & { id: 1 }` to
 * `never`, nor `{ id: string } & { id: number }`.
 */
type CanBeBoth<Have, Need> = Have extends object
  ? Need extends object
    ? [ClashingKey<Have, Need>] extends [never]
      ? true
      : false
    : false
  : Have extends Need
    ? true
    : false;

type ClashingKey<Have, Need, Key = keyof Have | keyof Need> = Key extends keyof Have & keyof Need
  ? [Have[Key] & Need[Key]] extends [never]
    ? Key
    : never
  : never;
