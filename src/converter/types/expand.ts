// Some rules are known only together with the others of their list. Each check of a list, and the
// type of its converter, starts from the rules that those amount to.

import type { Quoted } from '../../core/path-types.js';
import type { Or } from '../../util/type-tools.js';
import type { Covered, Unnamed } from './coverage.js';
import type { AnyLink, ExpandRest } from './rest-check.js';
import type {
  AnyRule,
  EverSet,
  NeedsList,
  NotesOf,
  PlainRule,
  Reopens,
  Rest,
  Rules,
  SetsOf,
  Tag,
} from './rule.js';
import type { Listed, OneOf } from './sentence.js';
import type { Skipped } from './skip-check.js';

/** `Opposite` is the list of a pair's other direction. */
export type Expanded<From, To, List extends Rules, Opposite extends Rules = never> =
  NeedsList extends NotesOf<List[number]> ? ExpandEach<From, To, List, List, Opposite> : List;

type ExpandEach<From, To, Items extends Rules, List extends Rules, Opposite extends Rules> = {
  [Index in keyof Items]: ExpandRule<From, To, Items[Index], List, Opposite>;
} extends infer Own extends Rules
  ? Own
  : [];

type ExpandRule<
  From,
  To,
  R extends AnyRule,
  List extends Rules,
  Opposite extends Rules,
> = R extends unknown ? Or<ExpandNote<From, To, R, NotesOf<R>, List, Opposite>, R> : never;

type ExpandNote<From, To, R extends AnyRule, Note, List extends Rules, Opposite extends Rules> =
  Note extends Rest<infer Links extends AnyLink>
    ? ExpandRest<From, To, Links, List, Opposite>
    : Note extends Reopens<infer Wire, infer Renamed>
      ? Reopened<
          R,
          Wire,
          Renamed,
          Covered<EverSet<List[number]> | Skipped<List[number]>, Quoted<keyof Wire>>
        >
      : never;

/**
 * A pair's type does not say which wire key a renamed domain key has. So the included rules set
 * those of `Wire` that no other rule does, and there must be one such rule for each renamed key.
 * That it is the right one is checked when the pair is defined.
 */
type Reopened<R extends AnyRule, Wire, Renamed, SetByOthers> = PlainRule<
  SetsOf<R> | Unnamed<Wire, SetByOthers>,
  | NotesOf<R>
  | (IsFewer<SetByOthers, Renamed> extends true
      ? `${Tag['problem']} except also leaves out the wire key of ${Listed<Renamed, ' and '>}: give it a rule or a skip, or include each direction by itself`
      : never)
>;

/** Whether one union has fewer members than another. */
type IsFewer<Some, Others> = [Others] extends [never]
  ? false
  : [Some] extends [never]
    ? true
    : IsFewer<Exclude<Some, OneOf<Some>>, Exclude<Others, OneOf<Others>>>;
