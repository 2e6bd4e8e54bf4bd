import type { IsFunction, MethodKey, Objects } from '../../core/inside.js';
import type { Canonical, Head, Quoted, TargetValue } from '../../core/path-types.js';
import type { HasPrivateMembers } from '../../util/type-tools.js';
import type { Nested, Parents } from './coverage.js';
import type { AnyRule, EverSet, Tag } from './rule.js';

/** The option `into`. */
export type Into<From, To, Ctx, Async> = (
  from: From,
  ctx: Ctx,
) => Async extends true ? To | PromiseLike<To> : To;

/** The keys that no rule sets. They stay as `into` gave them, so no issue can drop them. */
export type KeptByInto<To, AllRules extends AnyRule, HasInto> = HasInto extends true
  ? Exclude<keyof To, Head<EverSet<AllRules>>>
  : never;

/** Those of the paths that lead to a method. */
export type MethodPath<To, Path> = Path extends unknown
  ? IsFunction<TargetValue<To, Path>> extends true
    ? Path
    : never
  : never;

/** Keeps methods out of the patch of a converter with `into`, since a patch is a plain object. */
export type MethodNotes<To, Key> = `${Tag['leftOutOfPatch']} ${Quoted<MethodKey<To, Key>>}`;

type GiveInto = 'give the option into, as in into: () => new Target()';

type PlainParent<
  Parent extends string,
  Lacks extends string,
> = `a dotted target under '${Parent}' builds a plain object, which lacks the ${Lacks}: nest a converter that has into`;

/**
 * The sentence for methods that no rule sets. It leaves them unnamed, so many give one sentence.
 */
export type UnsetMethodProblem<Path, HasInto> = Path extends unknown
  ? [Nested<Path>] extends [never]
    ? HasInto extends true
      ? never
      : `the target has methods that no rule sets: ${GiveInto}`
    : PlainParent<Head<Path>, 'methods'>
  : never;

/** Only a constructor makes private members. A dotted target's parent is plain even with `into`. */
export type PrivateMemberProblem<To, Sets, HasInto> =
  | ([HasPrivateMembers<To>, HasInto] extends [true, false]
      ? `the target has private members: ${GiveInto}`
      : never)
  | PrivateParentProblem<To, Parents<Nested<Sets>>>;

type PrivateParentProblem<To, Parent> = Parent extends string
  ? HasPrivateMembers<Objects<TargetValue<To, Parent>>> extends true
    ? PlainParent<Canonical<Parent>, 'private members'>
    : never
  : never;
