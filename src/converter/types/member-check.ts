// Whether the rules for a union set one of its members. For the target
// `{ kind: 'n'; value: number } | { kind: 's'; value: string }`, each rule alone may give `kind`
// as 'n' and `value` as text. Together they make no member. Such rules carry a `Gives` note.

import type { Records } from '../../core/inside.js';
import type { AnyHasKey, Head, Quoted, TargetAt } from '../../core/path-types.js';
import type { Box, IsUnion, Or, RequiredKey } from '../../util/type-tools.js';
import type { Child, Defaulted, Missing, Nested, TopParents, Unnamed } from './coverage.js';
import type { MethodPath } from './into.js';
import type {
  AnyRule,
  Course,
  EverSet,
  Gives,
  Noted,
  OneCourseOf,
  RemarksOf,
  Rules,
  Tag,
} from './rule.js';
import type { Listed, OneOf } from './sentence.js';
import type { Settings } from './settings.js';
import type { Skipped } from './skip-check.js';

type AnyGives = Gives<string, unknown>;
export type MemberNote = AnyGives | OneCourseOf<unknown>;

export type UnsetProblem<Paths> = `no rule sets the target field ${Listed<Paths, ' or '>}`;
export type UnnamedProblem<Paths> =
  `no rule sets the optional target field ${Listed<Paths, ' or '>}: add a rule, or skip()`;

export type MemberProblem<To, List extends Rules, S extends Settings> = List extends unknown
  ? [Extract<RemarksOf<List[number]>, MemberNote>, S['isStrict'] & IsUnion<To>] extends [
      never,
      false,
    ]
    ? never
    : CoursesProblem<
        To,
        Extract<RemarksOf<List[number]>, MemberNote>,
        DefaultGives<
          S['defaults'],
          Exclude<RequiredKey<S['defaults']>, Head<EverSet<List[number]>>>
        >,
        TermsOf<To, List[number], S>
      >
  : never;

interface Terms {
  strict: unknown;
  /** The paths that have a value, though no note says which. */
  settled: unknown;
  skipped: unknown;
  setByObj: unknown;
}

/** What `into` brings is skipped too, and only then has a skipped key a value. */
interface TermsOf<To, AllRules extends AnyRule, S extends Settings> extends Terms {
  strict: S['isStrict'];
  settled:
    | Defaulted<S['defaults'], To>
    | WithoutNote<AllRules>
    | (S['hasInto'] extends true ? Exclude<Skipped<AllRules>, Nested<Skipped<AllRules>>> : never);
  skipped: Skipped<AllRules>;
  setByObj: Noted<RemarksOf<AllRules>, Tag['setByObj']>;
}

/** A default may be what picks the member. */
type DefaultGives<Defaults, Key> = Key extends keyof Defaults
  ? Defaults[Key] extends object
    ? never
    : Gives<Quoted<Key>, Defaults[Key]>
  : never;

/** What is set by rules that say nothing of their values, such as an `obj` of a whole member. */
type WithoutNote<AllRules extends AnyRule> = Exclude<
  EverSet<AllRules>,
  NotedPaths<RemarksOf<AllRules>>
>;

type NotedPaths<Notes> = Notes extends AnyGives
  ? Notes[1]
  : Notes extends OneCourseOf<Course<unknown>>
    ? NotedPaths<Notes[1][0]>
    : never;

/** Each way through the branches, as `[the Gives notes on it]`. */
type Courses<Notes, Next = OneOf<Extract<Notes, OneCourseOf<unknown>>>> = [Notes] extends [AnyGives]
  ? [Notes]
  : Follow<Exclude<Notes, Next>, Next[keyof Next & '1']>;

type Follow<Others, Branch> = Branch extends Course<unknown> ? Courses<Others | Branch[0]> : never;

/** Two `when` rules may test one thing, so the root entry asks only that some course be sound. */
type CoursesProblem<
  To,
  Notes,
  Defaults,
  T extends Terms,
  Verdicts = Verdict<To, Courses<Notes | Defaults>, T>,
> = [T['strict'], IsUnion<Extract<Notes, OneCourseOf<unknown>>>, 'sound'] extends [
  false,
  true,
  Verdicts,
]
  ? never
  : Exclude<Verdicts, 'sound'>;

type Verdict<To, Way, T extends Terms> = Way extends [infer Given extends AnyGives]
  ? Or<ObjectProblem<To, Given, T['settled'], '', T>, 'sound'>
  : never;

/** Checks the object at `Prefix`. The paths of `Given` and `Settled` start from it. */
type ObjectProblem<
  Members,
  Given extends AnyGives,
  Settled,
  Prefix extends string,
  T extends Terms,
> =
  true extends IsUnion<Members>
    ? [Fitting<Members, Given, T>] extends [never]
      ? `the value for ${Listed<`${Prefix}${Culprits<Members, Given, T>}`>} does not fit the member of the union that the other rules set`
      : CompleteProblem<Fitting<Members, Given, T>, Given, Settled, Prefix, T>
    : ChildProblem<Members, TopParents<Given[1]>, Given, Settled, Prefix, T>;

type CompleteProblem<
  Members,
  Given extends AnyGives,
  Settled,
  Prefix extends string,
  T extends Terms,
  Paths = Given[1] | Settled,
  Completed = Complete<Members, Paths>,
> = [Completed] extends [never]
  ? UnsetProblem<`${Prefix}${Unset<OneOf<Or<Records<Members>, Members>>, Paths>}`>
  : Or<
      T['strict'] extends true
        ? StrictProblem<Completed, Given, Paths | Below<T['skipped'], Prefix>, Prefix>
        : never,
      ChildProblem<Completed, TopParents<Given[1]>, Given, Settled, Prefix, T>
    >;

type ChildProblem<
  Members,
  Key,
  Given,
  Settled,
  Prefix extends string,
  T extends Terms,
> = Key extends string
  ? ObjectProblem<
      Child<Members, Key>,
      Given extends Gives<`${Key}.${infer Rest}`, infer Value> ? Gives<Rest, Value> : never,
      Below<Settled, `${Key}.`>,
      `${Prefix}${Key}.`,
      T
    >
  : never;

type Below<Paths, Prefix extends string> = Paths extends `${Prefix}${infer Rest}` ? Rest : never;

/** Methods are left to the check for `into`. */
type Unset<Member, Paths, All = Missing<Member, Paths, Paths>> = Exclude<
  All,
  MethodPath<Member, All>
> &
  string;

type Complete<Member, Paths> = Member extends unknown
  ? [Unset<Member, Paths>] extends [never]
    ? Member
    : never
  : never;

type Fitting<Member, Given, T extends Terms> = Member extends unknown
  ? [Misfits<Member, Given, T>] extends [never]
    ? Member
    : never
  : never;

/** The paths that a member lacks, or for which it takes none of the values that may be given. */
type Misfits<Member, Given, T extends Terms, All = Given> =
  Given extends Gives<infer Path extends string, unknown>
    ? AnyHasKey<Member, Head<Path>> extends false
      ? [T['strict'], Path] extends [false, T['setByObj']]
        ? never
        : Path
      : [Nested<Path>] extends [never]
        ? MayFit<Extract<All, Gives<Path, unknown>>[2], TargetAt<Member, Head<Path>>> extends true
          ? never
          : Path
        : never
    : never;

type MayFit<Value, Target> =
  Box<Value> extends Box<Target>
    ? true
    : [Extract<Value, Target> | Extract<Target, Value>] extends [never]
      ? false
      : true;

/** The tags pick the member that was meant, and the other keys are blamed. */
type Culprits<Members, Given, T extends Terms> = Misfits<
  OneOf<Or<Fitting<Members, TagNotes<Members, Given>, T>, Members>>,
  Given,
  T
>;

type TagNotes<Members, Given> =
  Given extends Gives<infer Key extends keyof Members & string, unknown>
    ? true extends IsWide<Members[Key]>
      ? never
      : Given
    : never;

type IsWide<Value> = Value extends object
  ? true
  : string extends Value
    ? true
    : number extends Value
      ? true
      : false;

/** Strict asks that every combination of the values be a member, not only that one may be. */
type StrictProblem<
  Members,
  Given extends AnyGives,
  Paths,
  Prefix extends string,
  Built = Build<Given>,
> =
  Box<Built> extends Box<
    Members extends unknown ? Pick<Members, keyof Built & keyof Members> : never
  >
    ? UnnamedProblem<`${Prefix}${Members extends unknown ? Unnamed<Members, Paths> : never}`>
    : `${Listed<`${Prefix}${keyof Built & string}`>} may get values of different members of the union: set them together in each branch of a when, or use createUnion`;

type Build<Given extends AnyGives> = {
  [Note in Given as [Nested<Note[1]>] extends [never] ? Head<Note[1]> : never]: Note[2];
};
