// The rule that `copy.rest` amounts to in its list. `../expand-rest.ts` finds the same keys at run
// time. `Opposite` is the list of a pair's other direction, or `never`.

import type { Quoted } from '../../core/path-types.js';
import type { AnyKey, DeclaredKey, Or, Problem } from '../../util/type-tools.js';
import type { CheckMove } from './move-check.js';
import type { Names, Reads, Sets, SureNames } from './names.js';
import type { Link, Noted, PlainRule, ProblemIn, RemarksOf, RuleFrom, Rules, Tag } from './rule.js';
import type { Listed } from './sentence.js';

export type AnyLink = Link<string, string>;

export type ExpandRest<
  From,
  To,
  Links extends AnyLink,
  List extends Rules,
  Opposite extends Rules,
  Left extends AnyLink = LinksLeft<Links, SureNames<List>, Or<Opposite, []>>,
  Found = Or<
    KeysProblem<From, To, Left, List, Opposite>,
    SentenceOf<ProblemIn<CheckLink<From, To, Left>>>
  >,
> = [Found] extends [never]
  ? RuleFrom<CheckLink<From, To, Left>>
  : PlainRule<never, `${Tag['problem']} ${Found & string}`>;

/** The links that neither of two directions surely names. */
type LinksLeft<Links extends AnyLink, Own, Opposite extends Rules> = Exclude<
  Links,
  Named<Own, SureNames<Opposite>>
>;

type Named<Own, Opposite> =
  | Link<Noted<Own, Reads> | Noted<Opposite, Sets>, string>
  | Link<string, Noted<Own, Sets> | Noted<Opposite, Reads>>;

type CheckLink<From, To, Left> = Left extends AnyLink
  ? CheckMove<From, To, Quoted<Left[1]>, Quoted<Left[0]>, true>
  : never;

type SentenceOf<Found> = Found extends Problem<infer Sentence> ? `in rest, ${Sentence}` : never;

/** The first reason why the keys that are left cannot be copied, whatever their values. */
type KeysProblem<From, To, Left extends AnyLink, List extends Rules, Opposite extends Rules> =
  string extends AnyKey<To>
    ? 'rest cannot fill a dictionary, where a new secret would pass: name the keys in copy'
    : Or<
        TernaryProblem<Extract<Left, Named<Names<List[number]>, Names<Opposite[number]>>>>,
        Or<
          ObjProblem<(Left[1] & ByObj<List>) | (Left[0] & ByObj<Opposite>)>,
          Or<
            UndeclaredProblem<Exclude<Left, Link<string, Text<TargetKey<To>>>>>,
            UnreadableProblem<Exclude<Left[0], Text<keyof From>>, Opposite>
          >
        >
      >;

type Text<Key> = `${Key & (string | number)}`;
type TargetKey<To> = To extends unknown ? DeclaredKey<To> : never;
type ByObj<List extends Rules> = Noted<RemarksOf<List[number]>, Tag['setByObj']>;

type TernaryProblem<Links extends AnyLink> =
  `rest cannot tell whether a rule names ${Listed<Links[1], ' or '>}, as that depends on a ternary, a key that is no literal or an included rule: use when and literal keys, or ignore() it`;

type ObjProblem<Keys> =
  `rest would copy ${Listed<Keys, ' and '>}, which obj may set: ignore() it in the source, or set it with field`;

type UndeclaredProblem<Links extends AnyLink> =
  `rest would copy ${Listed<Links[0], ' and '>}, which the target does not declare: ignore() it, or give it a rule`;

type UnreadableProblem<Keys, Opposite> =
  `rest would copy ${Listed<Keys, ' and '>}, which the source does not have: give it a rule, or ${[Opposite] extends [never] ? 'skip() it' : 'ignore() it in the other direction'}`;
