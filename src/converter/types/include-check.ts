// The check of `include`. The included target is taken as a value that is copied key by key.

import type { IsNoData } from '../../core/inside.js';
import type { Many } from '../../core/many.js';
import type { AnyHasKey, HasKey, Quoted, TargetAt } from '../../core/path-types.js';
import type { AnyKey, Box, MayBePromise, Or, Problem, RequiredKey } from '../../util/type-tools.js';
import type { SafeValueOf } from './converter.js';
import type { MayName } from './literals.js';
import type { MoveProblem, MoveTraits, Tolerated } from './move-check.js';
import type { MemberNotes } from './obj-check.js';
import type { ForPatch, LeftOutOf, PartialOf, RemovedOf, WholeOf } from './patch-notes.js';
import type { Adds, NotInBranch, Rule, Tag, TakesPromise } from './rule.js';
import type { Listed } from './sentence.js';
import type { AsyncTrait, ContextNote, Returned } from './step-check.js';
import type { Mismatch } from './wrong-type.js';

export type TargetOf<Included> =
  SafeValueOf<Included> extends infer Output
    ? Output extends Many<infer First>
      ? First
      : Output
    : never;

export type KeysOf<Target> = `${AnyKey<Target> & (string | number)}`;

/** `Reopened` is the keys that are checked, but that another rule may set in their place. */
export type CheckInclude<
  From,
  To,
  Ctx,
  Included,
  Except,
  Reopened = never,
  Keys = Exclude<KeysOf<TargetOf<Included>>, Except>,
> = 0 extends 1 & Included
  ? Rule<
      never,
      `${Tag['problem']} the included converter has the type any, so its keys are unknown: annotate it`
    >
  : Or<
      Or<
        KindProblem<Included>,
        Or<ExtendsProblem<From, Ctx, Included>, KeysProblem<To, TargetOf<Included>, Keys>>
      >,
      Rule<
        Quoted<Exclude<Keys, Reopened>>,
        | ValueNotes<To, TargetOf<Included>, Keys, Returned<Included>>
        | MemberNotes<To, Without<TargetOf<Included>, Except>>
        | `${Tag['excepts']} ${(Except | Reopened) & string}`
        | `${AsyncTrait<Returned<Included>>} the included converter`
        | AddsNote<SafeValueOf<Included>>
        | ContextNote<Included>
        | ForPatch<PatchNotesOf<Included, Quoted<Except>>>
        | MayName<MaybeUnset<TargetOf<Included>, Keys>>
        | NotInBranch
      >
    >;

/** The keys that need neither a rule nor a skip, so that the run time may not know of them. */
type MaybeUnset<Target, Key> = Key extends string
  ? [HasKey<Target, Key>, IsNoData<'', TargetAt<Target, Key>>] extends [true, false]
    ? never
    : Key
  : never;

type KindProblem<Included> = '~standard' extends keyof Included
  ? Problem<'include would lose the validators: include the converter itself, and validate the new one'>
  : ['safe', Extract<WholeOf<Included>, '*'>] extends [keyof Included, never]
    ? string extends AnyKey<TargetOf<Included>>
      ? Problem<'the included target is a dictionary, so the compiler cannot tell which keys it sets'>
      : never
    : Problem<'include needs rules to work from: give it what createConverter or createPair made'>;

/** `& object` lets a context pass that shares no key with one whose keys are all optional. */
type ExtendsProblem<From, Ctx, Included> = Included extends (
  from: infer Source,
  ctx: infer Wanted,
) => unknown
  ? Box<From> extends Box<Source>
    ? Box<Ctx> extends Box<
        unknown extends Wanted ? unknown : (Wanted & object) | Extract<Wanted, undefined>
      >
      ? never
      : Mismatch<'the context must extend that of the included converter', Wanted, Ctx>
    : Mismatch<
        `the source must extend that of the included converter${Lacking<From, Source>}`,
        Source,
        From
      >
  : never;

type Lacking<From, Source> = Or<
  `, but lacks ${Listed<Exclude<RequiredKey<Source>, keyof From>, ' and '>}`,
  ''
>;

type KeysProblem<To, Target, Keys> = Or<
  UndeclaredProblem<Undeclared<To, Target, Keys>>,
  Keys extends string
    ? AnyHasKey<To, Keys> extends true
      ? MoveProblem<Keys, TargetAt<Target, Keys>, TargetAt<To, Keys>, Tolerated<Keys>, true>
      : never
    : never
>;

type Undeclared<To, Target, Key> = Key extends string
  ? true extends AnyHasKey<To, Key> | IsNoData<Key, TargetAt<Target, Key>>
    ? never
    : Key
  : never;

type UndeclaredProblem<Keys> = [Keys] extends [never]
  ? never
  : Problem<`the included ${Listed<Keys, ' and '>} would leak, as the target does not declare it: name it in except`>;

type ValueNotes<To, Target, Key, Result> = Key extends string
  ? AnyHasKey<To, Key> extends true
    ?
        | `${MoveTraits<TargetAt<Target, Key> | Absent<To, Target, Key>, TargetAt<To, Key>>} ${Quoted<Key>}`
        | ([MayBePromise<TargetAt<Target, Key>>, MayBePromise<Result>] extends [true, false]
            ? TakesPromise<Key>
            : never)
    : never
  : never;

/** A key that only some members of a union have is absent from the others. */
type Absent<To, Target, Key> = [HasKey<To, Key>, HasKey<Target, Key>] extends [true, false]
  ? undefined
  : never;

export type Without<Target, Keys> = Target extends unknown
  ? Omit<Target, Keys & PropertyKey>
  : never;

type AddsNote<Output> = Output extends Many<unknown, infer Extra> ? Adds<Extra> : never;

type PatchNotesOf<Included, Except extends string> =
  | `${Tag['leftOutOfPatch']} ${Outside<LeftOutOf<Included>, Except>}`
  | `${Tag['partialInPatch']} ${Outside<PartialOf<Included>, Except>}`
  | `${Tag['removedByPatch']} ${Outside<RemovedOf<Included>, Except>}`
  | `${Tag['wholeInPatch']} ${WholeOf<Included>}`;

type Outside<Paths, Keys extends string> = Exclude<Paths, Keys | `${Keys}.${string}`> & string;
