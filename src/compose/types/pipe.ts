import type { LastResult, NextInput, NoPart, Part } from './flow.js';
import type { Uninferred } from './transformer.js';

type FitRule = 'each part must take what the one before it gives, and need no context';

/**
 * Part n gives `On`. One signature serves all lengths, so that a part that does not fit is reported
 * at its own argument.
 */
export interface Pipe {
  // biome-ignore lint/style/useShorthandFunctionType: editors show an interface by its short name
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
  >(
    input: In,
    part1: Part<NextInput<In, []>, O1, undefined, FitRule>,
    part2?: Part<NextInput<In, [O1]>, O2, undefined, FitRule>,
    part3?: Part<NextInput<In, [O1, O2]>, O3, undefined, FitRule>,
    part4?: Part<NextInput<In, [O1, O2, O3]>, O4, undefined, FitRule>,
    part5?: Part<NextInput<In, [O1, O2, O3, O4]>, O5, undefined, FitRule>,
    part6?: Part<NextInput<In, [O1, O2, O3, O4, O5]>, O6, undefined, FitRule>,
    part7?: Part<NextInput<In, [O1, O2, O3, O4, O5, O6]>, O7, undefined, FitRule>,
    part8?: Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7]>, O8, undefined, FitRule>,
    part9?: Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8]>, O9, undefined, FitRule>,
    part10?: Part<NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9]>, O10, undefined, FitRule>,
    part11?: Part<
      NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10]>,
      O11,
      undefined,
      FitRule
    >,
    part12?: Part<
      NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11]>,
      O12,
      undefined,
      FitRule
    >,
    part13?: Part<
      NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12]>,
      O13,
      undefined,
      FitRule
    >,
    part14?: Part<
      NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13]>,
      O14,
      undefined,
      FitRule
    >,
    part15?: Part<
      NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14]>,
      O15,
      undefined,
      FitRule
    >,
    part16?: Part<
      NextInput<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15]>,
      O16,
      undefined,
      FitRule
    >,
  ): Uninferred<
    LastResult<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15, O16]>
  >;
}
