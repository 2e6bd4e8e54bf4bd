import type { Worded } from '../../converter/types/advice.js';
import type { AnyRule, ProblemIn, RuleFrom } from '../../converter/types/rule.js';
import type { Mismatch } from '../../converter/types/wrong-type.js';
import type { Or, Problem, Until } from '../../util/type-tools.js';

declare const ways: unique symbol;

/** A rule of a pair that serves both directions: `Forward` one way, and `Reverse` the other. */
export interface PairRule<out Forward, out Reverse> {
  /** Known to the compiler only. */
  readonly [ways]: readonly [Forward, Reverse];
}

// Each check of a pair gives `[forward, reverse]`, and each of those is a rule or a `Problem`.
export type Outcomes = [forward: unknown, reverse: unknown];

/** What a maker returns. `Mark` is a further note for both directions. */
export type RuleOfBoth<Key, Call, Mark = never> =
  Until<Key, Call> extends { outcomes: [infer Forward, infer Reverse] }
    ? PlainPairRule<Key, RuleFrom<Forward, Mark>, RuleFrom<Reverse, Mark>>
    : never;

/** As `PlainRule`, it holds nothing but its two rules. */
export type PlainPairRule<Key, Forward, Reverse> = [Key] extends [unknown]
  ? PairRule<Forward, Reverse>
  : never;

export type ProblemOfBoth<Both extends Outcomes> = Both[number] extends AnyRule
  ? never
  : Or<ProblemIn<Both[0]>, InReverse<ProblemIn<Both[1]>>>;

type InReverse<Found> =
  Found extends Problem<infer Sentence>
    ? Found extends { expected: infer Expected; got: infer Got }
      ? Mismatch<Worded<Sentence, 'reverse', true>, Expected, Got>
      : Problem<Worded<Sentence, 'reverse', true>>
    : Found;

export type OneWay<Key extends string> = [
  Problem<`the rule for '${Key}' goes one way only: give it a pair, or use forward.field and reverse.field`>,
  never,
];
