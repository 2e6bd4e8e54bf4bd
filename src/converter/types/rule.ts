import type { Box } from '../../util/type-tools.js';

declare const facts: unique symbol;

export interface AnyRule {
  /** Known to the compiler only. */
  readonly [facts]: { readonly sets: string; readonly notes: unknown; readonly always: unknown };
}

/**
 * One rule of a converter. `Sets` is the target paths that it always sets. `Notes` is all else that
 * the check of the whole list needs, mostly as text of the form `tag subject`.
 */
// Invariant, or the compiler would fold the two sides of a ternary into the one that sets more.
export interface Rule<in out Sets extends string, in out Notes> extends AnyRule {
  readonly [facts]: {
    readonly sets: Sets;
    readonly notes: Notes;
    readonly always: { [Path in Sets]: 0 };
  };
}

/**
 * The tags of notes. `field('city', 'home?.city')` into a required key is
 * `Rule<'city', 'reads home' | 'loose city'>`. The texts stand in users' declaration files, so
 * none of them may change.
 */
export interface Tag {
  /** The rule reads this key of the source. */
  reads: 'reads';
  /** It sets this path in some calls only. */
  setsSometimes: 'maybe';
  /** The same, less the parents that it fills whole: those it may leave half built. */
  mayBuild: 'opens';
  /** It leaves this path unset on purpose. */
  skips: 'skips';
  /** It is an `obj` rule, and sets this key. */
  setByObj: 'joins';
  /** The value for this path may be `undefined`. A default makes that good. */
  mayBeUndefined: 'loose';
  /** The same behind `?.`, where it matters only if another rule builds the parent. */
  mayBeUndefinedIfBuilt: 'soft';
  /** It always builds this parent, though the path has `?.`. */
  alwaysBuilds: 'firm';
  /** The value for this key may be `null`. `requiredFields` makes that good. */
  mayBeNull: 'nullable';
  /** What the subject names gives a promise. */
  isAsync: 'async';
  /** A patch leaves this target path out. */
  leftOutOfPatch: 'computed';
  /** A patch must give this source path whole. */
  wholeInPatch: 'whole';
  /** A patch may give part of an object at or under this key, which the target may not have yet. */
  partialInPatch: 'partial';
  /** A patch may give `undefined` for this path, which only the options make good. */
  removedByPatch: 'removed';
  /** It is an `include`, and leaves this key out. */
  excepts: 'except';
  /** It names this key only on one side of a ternary, or in a list of unknown length. */
  mayName: 'either';
  /** It has the problem that this sentence tells, as in a branch of a `when`. */
  problem: 'wrong';
}

/** The note of each rule from the `reverse` kit of a pair. */
export type OnlyReverse = 'only reverse';

/** The note of a field whose function is given the context, and may read it. */
export type TakesContext = 'takes context';

/** The note of a rule with a compile error of its own. Its list then adds no second one. */
export type HasProblem = 'is faulty';

/** The note of a rule that is known only together with the others of its list, as `rest` is. */
export type NeedsList = 'needs its list';

/** The note of a rule that cannot stand in a `when`. */
export type NotInBranch = 'not in a branch';

/** The note of an `add` rule. */
export interface Adds<Extra> {
  readonly adds: Extra;
}

// A spread keeps the name of each alias below out of users' declaration files, which could not
// import it.

/** The note of a rule that sets part of a union: what it puts at that path. */
export type Gives<Path, Value> = readonly ['gives', ...[Path, Value]];

/** The note of a rule that takes one of several courses. */
export type OneCourseOf<Courses> = readonly ['one of', ...[Courses]];

/** One of those courses. */
export type Course<Notes> = [...[Notes]];

/** The note of a leaf behind `?.`: it has a value only if the source path `Condition` has one. */
export type DependsOn<Path, Parent, Condition> = readonly ['depends', ...[Path, Parent, Condition]];

/** The note of a field that takes a promise, and would not take what that promise gives. */
export type TakesPromise<Path> = readonly ['takes promise', ...[Path]];

/** A key that `rest` may copy. */
export type Link<Source, Target> = readonly [...[Source, Target]];

/** The note of `rest`. */
export type Rest<Links> = readonly ['rest', ...[Links]];

/** The note of an included pair, whose `Renamed` domain keys took some of these wire keys along. */
export type Reopens<Wire, Renamed> = readonly ['reopens', ...[Wire, Renamed]];

export type Rules = readonly [] | readonly AnyRule[];

export type SetsOf<R extends AnyRule> = R[typeof facts]['sets'];

export type NotesOf<R extends AnyRule> = R[typeof facts]['notes'];

/**
 * The notes besides `reads`. Most rules have none, so the checks that start from these are quick.
 */
export type RemarksOf<R extends AnyRule> = Exclude<NotesOf<R>, `${Tag['reads']} ${string}`>;

/**
 * What a maker returns. A check gives a rule or a `Problem`, and the problem goes to a parameter.
 * `Mark` is a further note. Give it no `Outcome` that is only known to extend `AnyRule`: it would be
 * read as that at once.
 */
export type RuleFrom<Outcome, Mark = never> =
  Box<Outcome> extends Box<{
    readonly [facts]: { sets: infer Sets extends string; notes: infer Notes };
  }>
    ? Rule<Sets, Notes | Mark>
    : PlainRule<never, HasProblem | Mark>;

/**
 * A rule that holds only these two types. Written out in an alias, it would hold all of its inputs.
 */
export type PlainRule<Sets, Notes> = [Sets] extends [string] ? Rule<Sets, Notes> : never;

/** The `Problem` that a check gave, or `never`. */
export type ProblemIn<Outcome> = [Outcome] extends [AnyRule] ? never : Outcome;

/** The subjects of the notes that have this tag. */
export type Noted<Notes, Tag extends string> = Notes extends `${Tag} ${infer Subject}`
  ? Subject
  : never;

/** What every member of a union sets: the rule may be a ternary, and has only their common keys. */
type SetByEvery<R extends AnyRule> = keyof R[typeof facts]['always'];

/** The paths that a list sets in every call. With a conditional spread, the list is a union too. */
export type AlwaysSet<List extends Rules> = keyof SetByEach<List> & string;

type SetByEach<List extends Rules> = List extends unknown
  ? Record<{ [Index in keyof List]: SetByEvery<List[Index]> }[number], 0>
  : never;

/** The paths that a rule sets in any call. */
export type EverSet<R extends AnyRule> = SetsOf<R> | Noted<RemarksOf<R>, Tag['setsSometimes']>;

/** Whether a rule names no key: a hook, or an `obj` of unknown keys. */
export type IsHook<R extends AnyRule> = R extends unknown
  ? [EverSet<R> | Noted<NotesOf<R>, Tag['reads'] | Tag['skips']>] extends [never]
    ? true
    : false
  : never;

/**
 * A rule that never sees the target. A note would make it another `Rule`, which no longer fits a
 * user's annotation. A declaration file must be able to write this out, so it is no interface.
 */
export type Blind<R> = R extends unknown ? R & { readonly isBlind?: true } : never;

/** Whether a rule may set keys that it does not name, as a `post` hook may. */
export type MayFill<R extends AnyRule> = R extends unknown
  ? 'isBlind' extends keyof R
    ? false
    : [Extract<NotesOf<R>, Adds<unknown>>] extends [never]
      ? IsHook<R>
      : false
  : never;
