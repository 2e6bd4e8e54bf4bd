// Whether a value that moves by reference fits its field. Each check gives the rule or a `Problem`.
// A value of the target's own type is settled first: that is quick, and decidable in generic code.

import type {
  Compound,
  IsPlainKey,
  Read,
  SourceProblem,
  TargetProblem,
  TargetValue,
} from '../../core/path-types.js';
import type { Box, IsAlike, IsUnion, Nil, Or, Problem } from '../../util/type-tools.js';
import type { DictionaryProblem } from './dictionary-check.js';
import type { FieldRule, IsSimpleTarget, ReadsNote } from './field-rule.js';
import type { Leak, LeakSentence } from './leak.js';
import type { PartialNote, RemovalNote } from './patch-notes.js';
import type { HasProblem, Rule, Tag } from './rule.js';
import type { WrongType } from './wrong-type.js';

/** The check of `field(Key, Path)`. */
export type CheckMove<From, To, Key extends string, Path, Strict> =
  | IsSimpleTarget<To, Key>
  | IsPlainKey<From, Path> extends true
  ? IsOwnType<From[Path & keyof From], To[Key & keyof To]> extends true
    ? Rule<Key, `${Tag['reads']} ${Path & string}`>
    : CheckValue<From, To, Key, Path, Strict>
  : [TargetProblem<To, Key> | SourceProblem<From, Path, Strict>] extends [never]
    ? Or<UnionKeyProblem<Key, Strict>, CheckValue<From, To, Key, Path, Strict>>
    : RuleWithProblem;

/** Whether a value has the target's type, which may admit `null` or `undefined` besides. */
type IsOwnType<Value, Target> =
  IsAlike<Value, Target> extends true ? (Box<Value> extends Box<Target> ? true : false) : false;

/** A bad path is reported at its own parameter. */
export type RuleWithProblem = Rule<never, HasProblem>;

export type UnionKeyProblem<Key, Strict> = Strict extends true
  ? true extends IsUnion<Key>
    ? Problem<'a key must be one literal, not a union: write a rule for each, in a when'>
    : never
  : never;

type CheckValue<
  From,
  To,
  Key extends string,
  Path,
  Strict,
  Value = Read<From, Path, Strict>,
  Target = TargetValue<To, Key>,
  Found = MoveProblem<Key, Value, Target, Tolerated<Key>, Strict>,
> = [Found] extends [never]
  ? FieldRule<
      From,
      To,
      Key,
      Path,
      Value,
      MoveTraits<Value, Target>,
      | ReadsNote<Path>
      | PartialNote<To, Key, Path, Strict>
      | (Path extends `${string}?.${string}`
          ? RemovalNote<From, Key, Path, never, MoveTraits<Value, Target>, Strict>
          : never)
    >
  : Found;

/** What the options may make good: `undefined` by a default, and `null` by `requiredFields`. */
export type Tolerated<Key> = Key extends Compound ? undefined : Nil;

export type MoveProblem<Key extends string, Value, Target, Absent, Strict> =
  IsOwnType<Value, Target | Absent> extends true
    ? never
    : Box<Value> extends Box<Target | Absent>
      ? Or<
          LeakProblem<Key, Leak<Value, Target, Strict, Key>>,
          DictionaryProblem<Key, Value, Value, Target, Strict>
        >
      : WrongType<Key, Value, Target>;

export type MoveTraits<Value, Target> =
  Box<Value> extends Box<Target>
    ? never
    :
        | (Box<Value> extends Box<Target | null> ? never : Tag['mayBeUndefined'])
        | (Box<Value> extends Box<Target | undefined> ? never : Tag['mayBeNull']);

export type LeakProblem<Key extends string, Leaked, Advice extends string = 'nest a converter'> = [
  Leaked,
] extends [never]
  ? never
  : Problem<`${LeakSentence<`${Key}${Leaked & string}`>}: ${Advice}`>;
