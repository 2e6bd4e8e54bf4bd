import type { AnyKey, IsUnion, Problem } from '../../../util/type-tools.js';
import type { Uninferred } from '../../types/transformer.js';

// An object transformer infers `In` from what surrounds it, such as a `pipe` or a `field`. Standing
// alone, its `In` is `unknown`, and the function that it returns is generic in `T`. Where `In` is
// known, nothing depends on `T`.

export type IfAlone<In, Alone, Otherwise> = unknown extends In ? Alone : Otherwise;

/** The type that is transformed. */
export type Transformed<In, T> = Uninferred<IfAlone<In, T, In>>;

/** The parameter that takes it. `Found` is what is wrong with `T`, or `never`. */
export type Input<In, T, Found = never> = unknown extends In
  ? T & Uninferred<Report<Found>>
  : In extends object
    ? In
    : never;

/** Joined to a parameter's type, it makes the compiler print the problem, if there is one. */
export type Report<Found> = [Found] extends [never] ? unknown : Found;

export type ContextArg<Ctx> = undefined extends Ctx ? [ctx?: Ctx] : [ctx: Ctx];

/** A key as the runtime sees it. Symbols are not fields. */
export type KeyText<Key> = Key extends string | number ? `${Key}` : never;

export type KeyOf<T> = T extends unknown
  ? string extends keyof T
    ? string
    : KeyText<keyof T>
  : never;
export type ValueOf<T> = T extends unknown ? T[Exclude<keyof T, symbol>] : never;

/** What a callback is given: what the known input holds, or else what it declares. */
export type CallbackKey<In, Declared = string> = IfAlone<In, Declared, Uninferred<KeyOf<In>>>;
export type CallbackValue<In, Declared> = IfAlone<In, Declared, Uninferred<ValueOf<In>>>;

export type KeyProblem<T, Key> = unknown extends T
  ? never
  : Key extends KeyText<AnyKey<T>>
    ? never
    : Problem<`the input has no '${Key & string}'`>;

/** The parameter that takes a list of keys. A problem is reported at its own key. */
export type KeysArg<In, Keys extends readonly string[]> = [KeyProblem<In, Keys[number]>] extends [
  never,
]
  ? Keys
  : Uninferred<(KeyOf<In> | KeyProblem<In, Keys[number]>)[]>;

export type CallbackProblem<Given, Taken> = [Given] extends [Taken]
  ? never
  : Problem<'the callback does not accept every field of the input'> & {
      expected: Taken;
      got: Given;
    };

/** True for a key that stands for many, such as `string`. */
export type IsWide<Key> = Record<never, never> extends Record<Key & PropertyKey, 0> ? true : false;

/** The keys that a list is sure to hold. A union or a `string` names none for sure. */
export type CertainKeys<Keys, Found = never> = Keys extends readonly [infer First, ...infer Rest]
  ? CertainKeys<Rest, Found | (true extends IsUnion<First> | IsWide<First> ? never : First)>
  : Found;
