// The problems of one rule that only the options or the other rules can show. Each type gives
// sentences, which are reported at that rule.

import type { Quoted, TargetValue } from '../../core/path-types.js';
import type { Or, RequiredKey } from '../../util/type-tools.js';
import type { Advice, NullAdvice } from './advice.js';
import type { Covered, Defaulted } from './coverage.js';
import type { AnyRule, DependsOn, EverSet, Noted, RemarksOf, Tag, TakesPromise } from './rule.js';
import type { Settings } from './settings.js';
import type { SkipProblems } from './skip-check.js';

/** The notes that may be a problem. Most lists have none. */
export type Doubtful<Notes> = Extract<
  Notes,
  | `${
      | Tag['mayBeUndefined']
      | Tag['mayBeUndefinedIfBuilt']
      | Tag['mayBeNull']
      | Tag['isAsync']
      | Tag['skips']
      | Tag['problem']} ${string}`
  | TakesPromise<unknown>
>;

/** `Notes` are those of the rules in question, and `AllRules` is every rule of their list. */
export type RuleProblem<To, Notes, AllRules extends AnyRule, S extends Settings> = [Notes] extends [
  never,
]
  ? never
  :
      | Noted<Notes, Tag['problem']>
      | SkipProblems<To, Noted<Notes, Tag['skips']>, S['defaults'], S['hasInto']>
      | (S['isAsync'] extends true ? AwaitedProblem<Notes> : AsyncProblem<Notes>)
      | Or<
          NullProblem<To, Exclude<Noted<Notes, Tag['mayBeNull']>, S['surelyRequired']>>,
          Or<
            UndefinedProblem<Unfilled<To, MayBeUndefined<Notes, AllRules, S>, S>>,
            S['isStrict'] extends true
              ? HalfBuiltProblem<
                  Unfilled<To, Noted<Notes, Tag['mayBeUndefinedIfBuilt']>, S>,
                  AllRules
                >
              : never
          >
        >;

type AsyncProblem<Notes> =
  `${Noted<Notes, Tag['isAsync']>} is async, but the converter is synchronous: ${Advice['goAsync']}`;

type AwaitedProblem<Notes> =
  Notes extends TakesPromise<infer Key extends string>
    ? `the value for '${Key}' is awaited, but the target holds a promise: set it with obj, or ${Advice['goSync']}`
    : never;

type NullProblem<To, Key> = Key extends string
  ? `the value for '${Key}' has the wrong type${NullAdvice<TargetValue<To, Key>>}`
  : never;

type UndefinedProblem<Path> =
  `'${Path & string}' may be undefined, but the target requires it: give it a default`;

/** A leaf behind `?.` must have a value if another rule, or a default, always builds its parent. */
type MayBeUndefined<Notes, AllRules extends AnyRule, S extends Settings> =
  | Noted<Notes, Tag['mayBeUndefined']>
  | Covered<
      Noted<Notes, Tag['mayBeUndefinedIfBuilt']>,
      Noted<RemarksOf<AllRules>, Tag['alwaysBuilds']> | Quoted<RequiredKey<S['defaults']>>
    >;

/** The paths that neither a default nor `requiredFields` makes good. */
type Unfilled<To, Paths, S extends Settings> = Exclude<
  Paths,
  Covered<Paths, Defaulted<S['defaults'], To>> | S['requiredFields'][number]
>;

/**
 * A required leaf behind `?.` may be absent only when the other leaves of its parent are. That is
 * known if their sources lie under what its own depends on: `link?.href` from `a?.url` allows
 * `link?.tab` from `a?.tab`, but not from `tab`.
 */
type HalfBuiltProblem<
  Path,
  AllRules extends AnyRule,
  Notes = RemarksOf<AllRules>,
> = Path extends string
  ? Extract<Notes, DependsOn<Path, string, unknown>> extends DependsOn<
      Path,
      infer Parent extends string,
      infer Condition extends string
    >
    ? [Exclude<Covered<EverSet<AllRules>, Parent>, Path | Dependent<Notes, Condition>>] extends [
        never,
      ]
      ? never
      : `'${Parent}' may be built without '${Path extends `${Parent}.${infer Leaf}` ? Leaf : Path}': set '${Parent}' from one function, or in a when`
    : never
  : never;

type Dependent<Notes, Condition extends string> =
  Notes extends DependsOn<infer Path, string, infer Own>
    ? [Covered<Own, Condition>] extends [never]
      ? never
      : Path
    : never;
