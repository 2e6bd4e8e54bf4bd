import type { Problem } from '../../util/type-tools.js';
import type { Fed, None, Part } from './flow.js';
import type { SequenceOf } from './sequence-of.js';
import type { Transformer } from './transformer.js';

type Fits = 'each part must take what the one before it gives';

/**
 * Part n gives `On`, needs the context `Cn`, and has the type `Pn`. No value is a `Pn & undefined`: that member lets
 * `Pn` be inferred, while the parameter stays the bare function type that a generic part needs.
 */
export interface Sequence {
  // A generic signature that plainly gives a function also makes the compiler put off a nested `sequence` until it
  // knows the parts before it.
  <In>(this: Problem<'a sequence needs at least one part'>): Transformer<In, never>;

  // One signature for all lengths, so that a misfit is reported at its own argument.
  <
    In,
    O1 = None,
    O2 = None,
    O3 = None,
    O4 = None,
    O5 = None,
    O6 = None,
    O7 = None,
    O8 = None,
    O9 = None,
    O10 = None,
    O11 = None,
    O12 = None,
    O13 = None,
    O14 = None,
    O15 = None,
    O16 = None,
    C1 = unknown,
    C2 = unknown,
    C3 = unknown,
    C4 = unknown,
    C5 = unknown,
    C6 = unknown,
    C7 = unknown,
    C8 = unknown,
    C9 = unknown,
    C10 = unknown,
    C11 = unknown,
    C12 = unknown,
    C13 = unknown,
    C14 = unknown,
    C15 = unknown,
    C16 = unknown,
    P1 = None,
    P2 = None,
    P3 = None,
    P4 = None,
    P5 = None,
    P6 = None,
    P7 = None,
    P8 = None,
    P9 = None,
    P10 = None,
    P11 = None,
    P12 = None,
    P13 = None,
    P14 = None,
    P15 = None,
    P16 = None,
  >(
    part1: Part<In, O1, C1> | (P1 & undefined),
    part2?: Part<Fed<In, [O1]>, O2, C2, Fits> | (P2 & undefined),
    part3?: Part<Fed<In, [O1, O2]>, O3, C3, Fits> | (P3 & undefined),
    part4?: Part<Fed<In, [O1, O2, O3]>, O4, C4, Fits> | (P4 & undefined),
    part5?: Part<Fed<In, [O1, O2, O3, O4]>, O5, C5, Fits> | (P5 & undefined),
    part6?: Part<Fed<In, [O1, O2, O3, O4, O5]>, O6, C6, Fits> | (P6 & undefined),
    part7?: Part<Fed<In, [O1, O2, O3, O4, O5, O6]>, O7, C7, Fits> | (P7 & undefined),
    part8?: Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7]>, O8, C8, Fits> | (P8 & undefined),
    part9?: Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8]>, O9, C9, Fits> | (P9 & undefined),
    part10?:
      | Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9]>, O10, C10, Fits>
      | (P10 & undefined),
    part11?:
      | Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10]>, O11, C11, Fits>
      | (P11 & undefined),
    part12?:
      | Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11]>, O12, C12, Fits>
      | (P12 & undefined),
    part13?:
      | Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12]>, O13, C13, Fits>
      | (P13 & undefined),
    part14?:
      | Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13]>, O14, C14, Fits>
      | (P14 & undefined),
    part15?:
      | Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14]>, O15, C15, Fits>
      | (P15 & undefined),
    part16?:
      | Part<
          Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15]>,
          O16,
          C16,
          Fits
        >
      | (P16 & undefined),
  ): SequenceOf<
    In,
    [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15, O16],
    C1 & C2 & C3 & C4 & C5 & C6 & C7 & C8 & C9 & C10 & C11 & C12 & C13 & C14 & C15 & C16,
    [P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11, P12, P13, P14, P15, P16]
  >;
}
