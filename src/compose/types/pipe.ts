import type { Fed, None, Outcome, Part } from './flow.js';
import type { Final } from './transformer.js';

type Fits = 'each part must take what the one before it gives, and need no context';

/** Part n gives `On`. One signature serves all lengths, so that a misfit is reported at its own argument. */
export interface Pipe {
  // biome-ignore lint/style/useShorthandFunctionType: editors show an interface by its name, not its sixteen parts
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
  >(
    input: In,
    part1: Part<Fed<In, []>, O1, undefined, Fits>,
    part2?: Part<Fed<In, [O1]>, O2, undefined, Fits>,
    part3?: Part<Fed<In, [O1, O2]>, O3, undefined, Fits>,
    part4?: Part<Fed<In, [O1, O2, O3]>, O4, undefined, Fits>,
    part5?: Part<Fed<In, [O1, O2, O3, O4]>, O5, undefined, Fits>,
    part6?: Part<Fed<In, [O1, O2, O3, O4, O5]>, O6, undefined, Fits>,
    part7?: Part<Fed<In, [O1, O2, O3, O4, O5, O6]>, O7, undefined, Fits>,
    part8?: Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7]>, O8, undefined, Fits>,
    part9?: Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8]>, O9, undefined, Fits>,
    part10?: Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9]>, O10, undefined, Fits>,
    part11?: Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10]>, O11, undefined, Fits>,
    part12?: Part<Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11]>, O12, undefined, Fits>,
    part13?: Part<
      Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12]>,
      O13,
      undefined,
      Fits
    >,
    part14?: Part<
      Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13]>,
      O14,
      undefined,
      Fits
    >,
    part15?: Part<
      Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14]>,
      O15,
      undefined,
      Fits
    >,
    part16?: Part<
      Fed<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15]>,
      O16,
      undefined,
      Fits
    >,
  ): Final<Outcome<In, [O1, O2, O3, O4, O5, O6, O7, O8, O9, O10, O11, O12, O13, O14, O15, O16]>>;
}
