import type { Quoted } from '../../core/path-types.js';
import type { AnyKey, Or, RequiredKey } from '../../core/type-tools.js';
import type { Clashes, Covered, Defaulted, Folded, Missing } from './coverage.js';
import type { IsMethod, UnsetMethod } from './into.js';
import type { AlwaysSet, EverSet, Noted, NotesOf, Rule, Rules, SetsOf } from './rule.js';
import type { MissingInSkipped, SkipClashes, SkipProblems } from './skip-check.js';

/** What the options of a converter mean for the check of its rules. */
export interface Terms {
  readonly async: boolean;
  readonly defaults: unknown;
  readonly required: string;
  readonly merges: boolean;
  readonly into: boolean;
  readonly strictSource: boolean;
}

/** A sentence for each fault of a whole list, or `never`. */
export type ListProblems<
  From,
  To,
  List extends Rules,
  T extends Terms,
  Notes = Exclude<NotesOf<List[number]>, `reads ${string}`>,
> = Or<
  UnknownLength<List>,
  | Noted<Notes, 'wrong'>
  | Clashes<List, T['merges']>
  | SkipClashes<List>
  | SkipProblems<To, Noted<Notes, 'skips'>, T['defaults'], T['into']>
  | Unset<
      To,
      | Exclude<
          Missing<
            To,
            AlwaysSet<List> | Defaulted<T['defaults'], To>,
            SetsOf<List[number]> | Noted<Notes, 'opens'> | Defaulted<T['defaults'], To>
          >,
          Noted<Notes, 'skips'>
        >
      | MissingInSkipped<To, Noted<Notes, 'skips'>, Noted<Notes, 'opens'>>,
      List[number],
      T['into']
    >
  | `'${Unguarded<Loose<Notes, Quoted<RequiredKey<T['defaults']>>>, Defaulted<T['defaults'], To>, T['required']>}' may be undefined, but the target requires it: give it a default`
  | (T['async'] extends true
      ? never
      : `${Noted<Notes, 'async'>} is async, but the converter is synchronous: use createAsyncConverter`)
  | (T['strictSource'] extends true
      ? `no rule reads the source field '${Exclude<Named<AnyKey<From>>, Noted<NotesOf<List[number]>, 'reads'>>}': map it, or name it in ignore()`
      : never)
>;

type Named<Key> = Key extends string | number
  ? string extends Key
    ? never
    : number extends Key
      ? never
      : `${Key}`
  : never;

type Unset<To, Path, AllRules, HasInto> = Path extends string
  ? [Covered<EverSet<AllRules>, Path>] extends [never]
    ? IsMethod<To, Path> extends true
      ? UnsetMethod<Path, HasInto>
      : `no rule sets the target field '${Path}'`
    : `'${Path}' is set in only one branch: set it in both, or give it a default`
  : never;

/** A default builds its parent in every call, as a `firm` rule does. */
type Loose<Notes, Built extends string> =
  Noted<Notes, 'loose'> | Covered<Noted<Notes, 'soft'>, Noted<Notes, 'firm'> | Built>;
type Unguarded<Paths, Defaults extends string, Required> = Exclude<
  Paths,
  Covered<Paths, Defaults> | Required
> &
  string;

/** The rules in the part of a list whose length is not known. */
type Unsized<List> = List extends readonly [unknown, ...infer Rest]
  ? Unsized<Rest>
  : List extends readonly [...infer Rest, unknown]
    ? Unsized<Rest>
    : List[number & keyof List];

type UnknownLength<List extends Rules> = number extends List['length']
  ? `a list of unknown length may not set '${Or<EverSet<Unsized<List>>, 'every field'>}': end it in \`as const\`, or use \`when\``
  : never;

type Opened<To, List extends Rules> = List extends unknown
  ? Folded<To, SetsOf<List[number]>> & string
  : never;

/** The rule that a `when` with these two branches amounts to. */
export type Branches<To, Then extends Rules, Else extends Rules, Notes> = Rule<
  Covered<AlwaysSet<Then>, AlwaysSet<Else>> | Covered<AlwaysSet<Else>, AlwaysSet<Then>>,
  | Notes
  | NotesOf<Then[number] | Else[number]>
  | `maybe ${SetsOf<Then[number] | Else[number]>}`
  | `opens ${Opened<To, Then | Else>}`
  | `wrong ${Or<UnknownLength<Then | Else>, Clashes<Then | Else> | SkipClashes<Then | Else>>}`
>;
