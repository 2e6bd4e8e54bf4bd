declare const facts: unique symbol;

export interface AnyRule {
  /** Known to the compiler only. */
  readonly [facts]: { readonly sets: string; readonly notes: unknown; readonly always: unknown };
}

/**
 * One rule of a converter. `Sets` is the target paths that it always sets. `Notes` is all else that the check of the
 * whole list needs, mostly as text of the form `tag subject`:
 *
 * - `reads key`: it reads this key of the source.
 * - `maybe path`: it sets this path in some calls only. `opens path` is the same, less the parents it fills whole.
 * - `skips path`: it leaves this path unset on purpose.
 * - `joins key`: an `obj` rule sets this key.
 * - `loose path`: the value may be `undefined`, which the target does not allow. A default makes that good.
 * - `soft path` and `firm parent`: the same behind `?.`, where it matters only if another rule always builds the parent.
 * - `async place`: it gives a promise.
 * - `computed path` and `whole path`: a patch leaves this target path out, or must give this source path whole.
 * - `wrong sentence`: a branch of `when` has this fault.
 */
// Invariant, or the compiler would fold the two sides of a ternary into the one that sets more.
export interface Rule<in out Sets extends string, in out Notes> extends AnyRule {
  readonly [facts]: {
    readonly sets: Sets;
    readonly notes: Notes;
    readonly always: (sets: Sets) => void;
  };
}

/** The note of each rule from the `reverse` kit of a pair. */
export type OnlyReverse = 'only reverse';

/** The note of an `add` rule. */
export interface Adds<Extra> {
  readonly adds: Extra;
}

export type Rules = readonly [] | readonly AnyRule[];
export type SetsOf<R> = (R & AnyRule)[typeof facts]['sets'] extends infer Sets extends string
  ? Sets
  : never;
export type NotesOf<R> = (R & AnyRule)[typeof facts]['notes'];

/** The subjects of the notes that have this tag. */
export type Noted<Notes, Tag extends string> = Notes extends `${Tag} ${infer Subject}`
  ? Subject
  : never;

/** What every member of a union sets: the rule may be a ternary. */
type SetByEvery<R> = [R] extends [
  { readonly [facts]: { readonly always: (sets: infer Sets) => void } },
]
  ? Sets
  : never;

/** The paths that a list sets in every call. The list may be a union too, where it has a conditional spread. */
export type AlwaysSet<List> = (
  List extends readonly unknown[]
    ? (sets: { [Index in keyof List]: SetByEvery<List[Index]> }[number]) => void
    : never
) extends (sets: infer Sets) => void
  ? Sets & string
  : never;

/** The paths that a rule sets in any call. */
export type EverSet<R> = R extends AnyRule
  ? R[typeof facts]['sets'] | Noted<R[typeof facts]['notes'], 'maybe'>
  : never;
