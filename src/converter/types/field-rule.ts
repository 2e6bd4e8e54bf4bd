// The rule that a field amounts to, once its value is known to fit.

import type {
  Canonical,
  CrossesUnion,
  Head,
  IsPlainKey,
  MayBeAbsent,
  TargetValue,
} from '../../core/path-types.js';
import type { IsUnion, Nil } from '../../util/type-tools.js';
import type { MayName } from './literals.js';
import type { DependsOn, Gives, Rule, Tag } from './rule.js';

/** Whether a target path is one plain key, of a target that is of one kind. */
export type IsSimpleTarget<To, Key> =
  IsUnion<Key> extends false ? IsPlainKey<OneKind<To>, Key> : false;

/** A union has no plain key: its paths are checked member by member. */
type OneKind<To> = IsUnion<To> extends false ? To : unknown;

export type ReadsNote<Path> = `${Tag['reads']} ${Head<Path>}`;

/**
 * `Traits` are the ways in which the value fits only if the options allow it, as tags. `Source` is
 * the path whose absence makes the value absent, if there is one. A target that is a union of paths
 * sets none of them for sure.
 */
export type FieldRule<From, To, Key extends string, Source, Value, Traits, Notes> =
  IsSimpleTarget<To, Key> extends true
    ? Rule<Key, Notes | TraitNotes<Key, Traits>>
    : Rule<
        true extends IsUnion<Key> ? never : Canonical<Key>,
        | Notes
        | PathNotes<From, To, Key, Source, Value, Traits>
        | (true extends IsUnion<Key>
            ? `${Tag['setsSometimes'] | Tag['mayBuild']} ${Canonical<Key>}` | MayName<Head<Key>>
            : MemberNote<To, Key, Value, Traits>)
      >;

type TraitNotes<Key extends string, Traits> = Traits extends Tag['isAsync']
  ? `${Traits} the rule for '${Key}'`
  : `${Traits & string} ${Canonical<Key>}`;

/** Behind `?.`, a leaf with no value leaves the parent unbuilt, which an optional parent allows. */
type PathNotes<
  From,
  To,
  Key extends string,
  Source,
  Value,
  Traits,
> = Key extends `${infer Parent}?.${string}`
  ?
      | TraitNotes<Key, Exclude<Traits, Tag['mayBeUndefined']>>
      | (undefined extends Value
          ?
              | AbsentLeafNotes<To, Key, Parent, Traits>
              | DependsOn<Canonical<Key>, LastOptional<Key>, Condition<From, Source>>
          : `${Tag['alwaysBuilds']} ${Canonical<Parent>}`)
  : TraitNotes<Key, Traits>;

type AbsentLeafNotes<To, Key, Parent, Traits> =
  | (Tag['mayBeUndefined'] extends Traits
      ? `${Tag['mayBeUndefinedIfBuilt']} ${Canonical<Key>}`
      : never)
  | (undefined extends TargetValue<To, Parent>
      ? never
      : `${Tag['mayBeUndefined']} ${Canonical<Parent>}`);

/** The last step of a path that may be absent: `LastOptional<'a?.b?.c.d'>` is `'a.b'`. */
type LastOptional<Path> = Path extends `${infer Parent}?.${infer Rest}`
  ? Rest extends `${string}?.${string}`
    ? `${Canonical<Parent>}.${LastOptional<Rest>}`
    : Canonical<Parent>
  : never;

/** What must be there for a source path to have a value: an optional parent, or the leaf itself. */
type Condition<From, Source> = Source extends `${string}?.${string}`
  ? MayBeAbsent<TargetValue<From, Source>> extends true
    ? Canonical<Source>
    : LastOptional<Source>
  : Canonical<Source>;

/** An absent value that the target does not take is a problem of its own, and is left out here. */
type MemberNote<To, Key, Value, Traits> =
  CrossesUnion<To, Key> extends true
    ? Gives<
        Canonical<Key>,
        [Traits] extends [never] ? Value : Exclude<Value, Exclude<Nil, TargetValue<To, Key>>>
      >
    : never;
