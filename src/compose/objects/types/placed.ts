import type { AnyKey, IsUnion, Problem } from '../../../util/type-tools.js';

// An object transformer learns `In` from its place, such as a `pipe` or a `field`. Standing alone it has no place, so
// `In` is `unknown` and the function that it returns is generic in `T`. Once placed, nothing in it depends on `T`.

export type ByPlace<In, Alone, Placed> = unknown extends In ? Alone : Placed;

/** Blocks inference as `NoInfer` does, but leaves no wrapper that would stop a union from distributing. */
export type Settled<T> = [T] extends [infer Same] ? Same : never;

/** The type that is transformed. */
export type Subject<In, T> = Settled<ByPlace<In, T, In>>;

/** The parameter that takes it. `Fault` is what is wrong with `T`, or `never`. */
export type Input<In, T, Fault = never> = unknown extends In
  ? T & Settled<Unless<Fault>>
  : In extends object
    ? In
    : never;

/** Joined to a parameter's type, it makes the compiler print the fault, if there is one. */
export type Unless<Fault> = [Fault] extends [never] ? unknown : Fault;

export type ContextArg<Ctx> = undefined extends Ctx ? [ctx?: Ctx] : [ctx: Ctx];

/** A key as the runtime sees it. Symbols are not fields. */
export type Text<Key> = Key extends string | number ? `${Key}` : never;

export type KeyOf<T> = T extends unknown
  ? string extends keyof T
    ? string
    : Text<keyof T>
  : never;
export type ValueOf<T> = T extends unknown ? T[Exclude<keyof T, symbol>] : never;

/** What a callback is given: what its place holds, or else what it declares. */
export type KeyIn<In, Declared = string> = ByPlace<In, Declared, Settled<KeyOf<In>>>;
export type ValueIn<In, Declared> = ByPlace<In, Declared, Settled<ValueOf<In>>>;

export type KeyProblem<T, Key> = unknown extends T
  ? never
  : Key extends Text<AnyKey<T>>
    ? never
    : Problem<`the input has no '${Key & string}'`>;

/** The parameter that takes a list of keys. A fault is reported at its own key. */
export type KeysArg<In, Keys extends readonly string[]> = [KeyProblem<In, Keys[number]>] extends [
  never,
]
  ? Keys
  : Settled<(KeyOf<In> | KeyProblem<In, Keys[number]>)[]>;

export type CallbackProblem<Given, Taken> = [Given] extends [Taken]
  ? never
  : Problem<'the callback does not accept every field of the input'> & {
      expected: Taken;
      got: Given;
    };

/** True for a key that stands for many, such as `string`. */
export type IsWide<Key> = Record<never, never> extends Record<Key & PropertyKey, 0> ? true : false;

/** The keys that a list is sure to hold. A union or a `string` names none for sure. */
export type SureKeys<Keys, Found = never> = Keys extends readonly [infer First, ...infer Rest]
  ? SureKeys<Rest, Found | (true extends IsUnion<First> | IsWide<First> ? never : First)>
  : Found;
