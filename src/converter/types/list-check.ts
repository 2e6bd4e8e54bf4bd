// The problems of a list of rules as a whole. Each type gives sentences, or `never`.
//
// To add a check, write a type that gives its sentence, and put it in `ListProblem`, or in
// `StrictProblem` if it can refuse a right program. If it needs a fact about a rule, add a note.

import type { Records, TypeOnlyKey } from '../../core/inside.js';
import type { Head, Quoted } from '../../core/path-types.js';
import type { AnyKey, IfDecided, IsUnion, Or } from '../../util/type-tools.js';
import type {
  Clashes,
  Covered,
  Defaulted,
  Folded,
  Missing,
  Needed,
  Nested,
  Unnamed,
} from './coverage.js';
import type { MethodPath, PrivateMemberProblem, UnsetMethodProblem } from './into.js';
import type { SourceKindProblem, TargetKindProblem } from './kind-check.js';
import type { MemberNote, MemberProblem, UnnamedProblem, UnsetProblem } from './member-check.js';
import type { UnsureInBranch } from './names.js';
import type { OptionProblem } from './option-check.js';
import type {
  AlwaysSet,
  AnyRule,
  Course,
  EverSet,
  MayFill,
  Noted,
  NotesOf,
  NotInBranch,
  OneCourseOf,
  PlainRule,
  RemarksOf,
  Rest,
  Rules,
  SetsOf,
  Tag,
} from './rule.js';
import type { Listed, OneOf } from './sentence.js';
import type { Settings } from './settings.js';
import type { MissingInSkipped, SkipClashes, Skipped } from './skip-check.js';

/** Problems that would make every later sentence mislead. */
export type SetupProblem<From, To, List extends Rules, S extends Settings> =
  | SourceKindProblem<From, S['hasInto']>
  | TargetKindProblem<To, S['hasInto']>
  | UnknownLength<List>
  | OptionProblem<To, EverSet<List[number]>, S>;

/** Where the options do not compile, the rules are never read, and only the options are judged. */
export type UnreadListProblem<To, Notes, S extends Settings> = unknown extends Notes
  ? OptionProblem<To, never, S>
  : never;

/** The first problem, in the order in which a user would mend them. */
export type ListProblem<From, To, List extends Rules, S extends Settings> = Or<
  Clashes<List, S['hasMergeStrategy']> | SkipClashes<List>,
  Or<
    SetsEveryKey<To, List> extends true
      ? never
      : MissingProblem<To, MissingPaths<To, List, Defaulted<S['defaults'], To>>, List[number], S>,
    Or<
      true extends IsUnion<To>
        ? Or<MemberProblem<To, List, S>, NoMemberProblem<To, List, S>>
        : MemberProblem<To, List, S>,
      | (S['isStrict'] extends true ? StrictProblem<To, List, S> : never)
      | (S['strictSource'] extends true ? UnreadProblem<From, List> : never)
    >
  >
>;

/** The usual case, which spares a visit to each key. */
type SetsEveryKey<To, List extends Rules> = [keyof To] extends [AlwaysSet<List>] ? true : false;

type StrictProblem<To, List extends Rules, S extends Settings> = Or<
  PrivateMemberProblem<To, EverSet<List[number]>, S['hasInto']>,
  SetsEveryKey<To, List> extends true
    ? never
    : UnnamedProblem<Unnamed<To, EverSet<List[number]> | Settled<To, List, S>>>
>;

/** The paths that need no rule. */
type Settled<To, List extends Rules, S extends Settings> =
  Skipped<List[number]> | Defaulted<S['defaults'], To>;

/**
 * Rules build an object, and never the `null` of `User | null`. So some member with fields must have
 * a rule for each key that it requires, unless `into` or a hook may bring the rest.
 */
type NoMemberProblem<To, List extends Rules, S extends Settings> = true extends
  | S['hasInto']
  | MayFill<List[number]>
  ? never
  : IfDecided<
      UnsetInEach<Records<To>, Quoted<Head<EverSet<List[number]>> | keyof S['defaults']>>,
      S['hasInto']
    >;

type UnsetInEach<Members, Keys, Member = OneOf<Members>> =
  true extends HasNeededKeys<Members, Keys>
    ? never
    : SortedProblem<Member, Exclude<Needed<Member>, Keys>, never, false>;

type HasNeededKeys<Member, Keys> = Member extends unknown
  ? [Needed<Member>] extends [Keys]
    ? true
    : false
  : never;

type MissingPaths<
  To,
  List extends Rules,
  Defaults,
  MayBuild = Noted<RemarksOf<List[number]>, Tag['mayBuild']>,
> =
  | Exclude<
      Missing<To, AlwaysSet<List> | Defaults, SetsOf<List[number]> | MayBuild | Defaults>,
      Skipped<List[number]>
    >
  | MissingInSkipped<To, Skipped<List[number]>, MayBuild>;

type MissingProblem<To, Paths, AllRules extends AnyRule, S extends Settings> = [Paths] extends [
  never,
]
  ? never
  : SortedProblem<To, NeverSet<Paths, EverSet<AllRules>>, Paths, S['hasInto']>;

type NeverSet<Path, Sets> = Path extends string
  ? [Covered<Sets, Path>] extends [never]
    ? Path
    : never
  : never;

type SortedProblem<To, Unset, Paths, HasInto> = Or<
  UnsetMethodProblem<MethodPath<To, Unset>, HasInto>,
  Or<
    `${UnsetProblem<Exclude<Unset, MethodPath<To, Unset>>>}${SkipAdvice<Unset, HasInto>}`,
    `'${Exclude<Paths, Unset> & string}' is set in only one branch: set it in both, or give it a default`
  >
>;

/** With `into`, the instance may bring a key itself, as a getter or a generated id does. */
type SkipAdvice<Unset, HasInto> = [HasInto, Nested<Unset>] extends [true, never]
  ? ': add a rule, or skip() what the instance provides'
  : '';

type UnreadProblem<
  From,
  List extends Rules,
> = `no rule reads the source field ${Listed<Exclude<NamedKey<AnyKey<From>>, Noted<NotesOf<List[number]>, Tag['reads']> | TypeOnlyKey>, ' or '>}: add a rule, or ignore()`;

type NamedKey<Key> = Key extends string | number
  ? string extends Key
    ? never
    : number extends Key
      ? never
      : `${Key}`
  : never;

type UnknownLength<List extends Rules> = number extends List['length']
  ? `a list of unknown length may not set ${Or<Listed<EverSet<Unsized<List>>>, 'every field'>}: end it in \`as const\`, or use \`when\``
  : never;

/** The rules in the part of a list whose length is not known. */
type Unsized<List> = List extends readonly [unknown, ...infer Rest]
  ? Unsized<Rest>
  : List extends readonly [...infer Rest, unknown]
    ? Unsized<Rest>
    : List[number & keyof List] & AnyRule;

/**
 * The rule that a `when` with these branches amounts to. A `rest` in one is refused, not expanded.
 */
export type Branches<To, Then extends Rules, Else extends Rules, Notes> = PlainRule<
  Covered<AlwaysSet<Then>, AlwaysSet<Else>> | Covered<AlwaysSet<Else>, AlwaysSet<Then>>,
  | Notes
  | Exclude<NotesOf<Then[number] | Else[number]>, MemberNote | Rest<unknown>>
  | UnsureInBranch<Then>
  | UnsureInBranch<Else>
  | CoursesNote<Then | Else>
  | `${Tag['setsSometimes']} ${SetsOf<Then[number] | Else[number]>}`
  | `${Tag['mayBuild']} ${HalfBuilt<To, Then | Else>}`
  | `${Tag['problem']} ${BranchProblem<Then | Else>}`
>;

type BranchProblem<List extends Rules> =
  NotInBranch extends RemarksOf<List[number]>
    ? 'a when cannot hold include or rest: put them in the list itself'
    : Or<UnknownLength<List>, Clashes<List> | SkipClashes<List>>;

type HalfBuilt<To, List extends Rules> = List extends unknown
  ? Folded<To, SetsOf<List[number]>> & string
  : never;

type CoursesNote<List extends Rules> = [Extract<NotesOf<List[number]>, MemberNote>] extends [never]
  ? never
  : OneCourseOf<List extends unknown ? Course<Extract<NotesOf<List[number]>, MemberNote>> : never>;
