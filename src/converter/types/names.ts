// The top-level keys that rules name, each as `reads key` or `sets key`.

import type { Head } from '../../core/path-types.js';
import type { Declared } from '../../util/type-tools.js';
import type { IsLiteral, MayName } from './literals.js';
import type { AnyRule, EverSet, Noted, NotesOf, RemarksOf, Rules, Tag } from './rule.js';

export type Reads = Tag['reads'];
export type Sets = 'sets';

/** What some rules name in any call. The keys of an `obj` are unknown at run time, and left out. */
export type Names<R extends AnyRule> = R extends unknown
  ?
      | Extract<NotesOf<R>, `${Reads} ${string}`>
      | `${Sets} ${
          | Head<Exclude<EverSet<R>, Noted<RemarksOf<R>, Tag['setByObj']>>>
          | Head<Noted<RemarksOf<R>, Tag['skips']>>
          | Noted<RemarksOf<R>, Tag['excepts']>}`
  : never;

/** What a list names whichever way its ternaries go. With a conditional spread, it is a union. */
export type SureNames<List extends Rules> = (
  List extends unknown
    ? (names: { [Index in keyof List]: NamedByEvery<List[Index]> }[number]) => void
    : never
) extends (names: infer Sure) => void
  ? Sure
  : never;

type NamedByEvery<R extends AnyRule> = (
  R extends unknown
    ? (names: SurelyNamed<R>) => void
    : never
) extends (names: infer Sure) => void
  ? Sure
  : never;

/** A key of the type `string`, or of a template, is none in particular. */
type SurelyNamed<R extends AnyRule> = Declared<
  Exclude<Names<R>, `${Reads | Sets} ${Noted<RemarksOf<R>, Tag['mayName']>}`>
>;

/** The notes that a `when` needs for the ternaries in one of its branches. */
export type UnsureInBranch<List extends Rules> =
  IsLiteral<List> extends true
    ? never
    : MayName<Noted<Exclude<Names<List[number]>, SureNames<List>>, Reads | Sets>>;
