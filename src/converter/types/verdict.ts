// The verdict on the list of a converter, or of one direction of a pair.

import type { Worded } from './advice.js';
import type { ListProblem, SetupProblem, UnreadListProblem } from './list-check.js';
import type { AnyRule, HasProblem, NotesOf, OnlyReverse, RemarksOf, Rules } from './rule.js';
import type { Doubtful, RuleProblem } from './rule-check.js';
import type { Refusal } from './sentence.js';
import type { Settings } from './settings.js';

/** `Given` if there is no sentence, and otherwise a type that refuses it with one of them. */
export type OrRefused<Given, Sentences> = [Sentences] extends [never] ? Given : Refusal<Sentences>;

/**
 * `never` for a sound list. Otherwise a type that the list does not fit, either as a whole or at
 * the rules that are wrong, so that the compiler reports a sentence there. In a pair, `Notes` are
 * those of both directions.
 */
export type Verdict<
  From,
  To,
  List extends Rules,
  S extends Settings,
  Notes = NotesOf<List[number]>,
> = HasProblem extends Notes
  ? Refused<UnreadListProblem<To, Notes, S>, S>
  : [SetupProblem<From, To, List, S>] extends [never]
    ? [ProblemAt<To, List[number], List, S>] extends [never]
      ? Refused<ListProblem<From, To, List, S>, S>
      : RefusedAtRules<To, List, S>
    : Refused<SetupProblem<From, To, List, S>, S>;

type Refused<Sentences, S extends Settings> = [Sentences] extends [never]
  ? never
  : Refusal<Worded<Sentences, S['way']>>;

/** Takes any list but at the rules that are wrong. */
type RefusedAtRules<To, List extends Rules, S extends Settings> = {
  readonly [Index in keyof List]: OrRefused<
    unknown,
    Worded<ProblemAt<To, List[Index], List, S>, S['way'], IsTwoWay<List[Index]>>
  >;
};

type IsTwoWay<R extends AnyRule> = OnlyReverse extends NotesOf<R> ? false : true;

type ProblemAt<To, R extends AnyRule, List extends Rules, S extends Settings> = RuleProblem<
  To,
  Doubtful<RemarksOf<R>>,
  List[number],
  S
>;
