import type { Problem } from '../../util/type-tools.js';
import type { NextInput, NoPart, Part } from './flow.js';
import type { SequenceResult } from './sequence-result.js';
import type { Transformer } from './transformer.js';

type FitRule = 'each part must take what the one before it gives';

/**
 * Part n gives `On`, needs the context `Cn`, and has the type `Pn`. No value is a `Pn & undefined`:
 * that member lets `Pn` be inferred, while the parameter stays the bare function type that a
 * generic part needs.
 */
export interface Sequence {
  // A generic signature that plainly gives a function also makes the compiler put off a nested
  // `sequence` until it knows the parts before it.
  <In>(this: Problem<'a sequence needs at least one part'>): Transformer<In, never>;

  // One signature for all lengths, so that a part that does not fit is reported at its own
  // argument.
  <
    In,
    O1 = NoPart,
    O2 = NoPart,
    O3 = NoPart,
    O4 = NoPart,
    O5 = NoPart,
    O6 = NoPart,
    O7 = NoPart,
    O8 = NoPart,
    O9 = NoPart,
    O10 = NoPart,
    O11 = NoPart,
    O12 = NoPart,
    O13 = NoPart,
    O14 = NoPart,
    O15 = NoPart,
    O16 = NoPart,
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
    P1 = NoPart,
    P2 = NoPart,
    P3 = NoPart,
    P4 = NoPart,
    P5 = NoPart,
    P6 = NoPart,
    P7 = NoPart,
    P8 = NoPart,
    P9 = NoPart,
    P10 = NoPart,
    P11 = NoPart,
    P12 = NoPart,
    P13 = NoPart,
    P14 = NoPart,
    P15 = NoPart,
    P16 = NoPart,
  >(
    part1: Part<In, O1, C1> | (P1 & undefined),
    part2?: Part<NextInput<In, [O1]>, O2, C2, FitRule> | (P2 & undefined),
    part3?: Part<NextInput<In, [O1, O2]>, O3, C3, FitRule> | (P3 & undefined),
    part4?: Part<NextInput<In, [O1, O2, O3]>, O4, C4, FitRule> | (P4 & undefined),
    part5?: Part<NextInput<In, [O1, O2, O3, O4]>, O5, C5, FitRule> | (P5 & undefined),
    part6?: Part<NextInput<In, [O1, O2, O3, O4, O5]>, O6, C6, FitRule> | (P6 & undefined),
    part7?: Part<NextInput<In, [O1, O2, O3, O4, O5, O6]>, O7, C7, FitRule> | (P7 & undefined),
    part8?: Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7]>, O8, C8, FitRule> | (P8 & undefined),
    part9?:
      | Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8]>, O9, C9, FitRule>
      | (P9 & undefined),
    part10?:
      | Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9]>, O10, C10, FitRule>
      | (P10 & undefined),
    part11?:
      | Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10]>, O11, C11, FitRule>
      | (P11 & undefined),
    part12?:
      | Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11]>, O12, C12, FitRule>
      | (P12 & undefined),
    part13?:
      | Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12]>, O13, C13, FitRule>
      | (P13 & undefined),
    part14?:
      | Part<
          NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13]>,
          O14,
          C14,
          FitRule
        >
      | (P14 & undefined),
    part15?:
      | Part<
          NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14]>,
          O15,
          C15,
          FitRule
        >
      | (P15 & undefined),
    part16?:
      | Part<
          NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15]>,
          O16,
          C16,
          FitRule
        >
      | (P16 & undefined),
  ): SequenceResult<
    In,
    [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15, O16],
    C1 & C2 & C3 & C4 & C5 & C6 & C7 & C8 & C9 & C10 & C11 & C12 & C13 & C14 & C15 & C16,
    [P1, P2, P3, P4, P5, P6, P7, P8, P9, P10, P11, P12, P13, P14, P15, P16]
  >;
}
