export type Nil = null | undefined;

/**
 * Admits every value, as `unknown` does, but does not swallow the other members of a union: they
 * stay as hints.
 */
export type Anything = NonNullable<unknown> | Nil;

/**
 * `Box<A> extends Box<B>` compares whole unions, and is decided at once even where they hold type
 * parameters.
 */
export interface Box<T> {
  readonly value: T;
}

/** Shows an intersection as one object. */
export type Flat<T> = { [Key in keyof T]: T[Key] } & {};

export type IsAny<T> = 0 extends 1 & T ? true : false;
export type IsSame<A, B> =
  (<G>() => G extends A ? 1 : 2) extends <G>() => G extends B ? 1 : 2 ? true : false;

/** Whether two types are the same but for `null` and `undefined`. Generic code can decide that. */
export type IsAlike<A, B> = IsSame<A & {}, B & {}>;

export type IsUnion<T, All = T> = T extends unknown ? ([All] extends [T] ? false : true) : never;

/** Whether a value of this type may be a promise. `any` is taken at its word. */
export type MayBePromise<T> = 0 extends 1 & T
  ? false
  : [Extract<T, PromiseLike<unknown>>] extends [never]
    ? false
    : true;

/** `First`, or `Second` where `First` is `never`. */
export type Or<First, Second> = [First] extends [never] ? Second : First;

/**
 * `T`, but only once `Known` is. It keeps the compiler from walking a large `T` while it looks at a
 * signature.
 */
export type Until<Known, T> = Known extends unknown ? T : never;

/** The keys of any member of a union. */
export type AnyKey<T> = T extends unknown ? keyof T : never;

/** The value at a key, in whichever members of a union have it. */
export type AnyValue<T, Key> = T extends unknown ? (Key extends keyof T ? T[Key] : never) : never;

/** The keys that an object must have. Index signatures are left out. */
export type RequiredKey<T> = keyof {
  [Key in keyof T as Record<never, never> extends Pick<T, Key> ? never : Key]: 0;
};

/** The keys that a type names, as opposed to those that an index signature covers. */
export type DeclaredKey<T> = [keyof T & IndexOnly] extends [never]
  ? keyof T
  : Declared<keyof T> | (string extends keyof T ? keyof WithoutIndex<T> : never);

/** An index signature has a key in common with this, and a named key of text hardly does. */
type IndexOnly = `${string} index` | number | symbol;

export type Declared<Key> = Key extends PropertyKey
  ? Nothing extends Record<Key, 0>
    ? never
    : Key
  : never;
type WithoutIndex<T> = { [Key in keyof T as Declared<Key>]: 0 };

export type Nothing = Record<never, never>;

export type Primitive = string | number | bigint | boolean | symbol;

/** Values that deep operations do not enter. */
export type Opaque =
  | Primitive
  | Date
  | RegExp
  | ((...values: never) => unknown)
  | ReadonlyMap<unknown, unknown>
  | ReadonlySet<unknown>
  | ArrayBuffer
  | ArrayBufferView
  | PromiseLike<unknown>;

/** Makes each key optional, through nested objects but not through arrays. */
export type DeepPartial<T> = T extends Opaque | readonly unknown[]
  ? T
  : T extends object
    ? { [Key in keyof T]?: DeepPartial<T[Key]> }
    : T;

/**
 * The members of `T` that a type guard lets through. A test that is no guard lets all of them
 * through.
 */
// biome-ignore lint/suspicious/noExplicitAny: only `any` matches the parameter of every type guard
export type Guarded<T, Test> = Test extends (value: any, ...rest: never) => value is infer Kept
  ? T extends Kept
    ? T
    : Kept extends T
      ? Kept
      : T & Kept
  : T;

/** The members of `T` that a type guard turns away. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` matches the parameter of every type guard
export type Unguarded<T, Test> = Test extends (value: any, ...rest: never) => value is infer Kept
  ? Or<Exclude<T, Kept>, T>
  : T;

/** A compile error. No argument has this type, so the compiler prints the sentence. */
export interface Problem<Sentence extends string> {
  readonly 'mapwright problem': Sentence;
}

/** A mapped type drops `private` and `#private` members, and then no longer fits its original. */
export type HasPrivateMembers<T> = [{ [Key in keyof T]: never }] extends [T] ? false : true;

/**
 * The type of a member of `T`, or `unknown` if `T` has none or is still open, as a type parameter
 * is. The test always holds, and only infers: asking outright would stay undecided in generic code.
 *
 * It is answered as soon as `Known` is, whatever `T` is by then. So give a type parameter that is
 * known only at the user's call, such as a rule's key, and never a literal.
 */
export type Peek<T, Name extends string, Known> =
  Box<T> extends Box<{ [Key in Name]: infer Member }> | Until<Known, Box<unknown>> ? Member : never;

/** Always `0`, but undecided while `T` is a type parameter, or waits for one. */
export type ZeroOnceKnown<T> = [T] extends [never] ? 0 : 0;

/** What a check found, or `Otherwise` where that depends on a type parameter. */
export type IfDecided<Result, Known, Otherwise = never> =
  unknown extends Peek<ZeroOnceKnown<Result>, 'valueOf', Known> ? Otherwise : Result;

/**
 * What a search has `found`, or `Otherwise` where that depends on a type parameter. A search is an
 * interface, which the compiler does not look into. It would unroll an undecided alias for minutes.
 */
export type Found<Search, Known, Otherwise = never> =
  Until<Known, Search> extends { found: infer Result }
    ? IfDecided<Result, Known, Otherwise>
    : never;

/**
 * As `IsAlike`, but always decided. In generic code it also takes an awaited `T` for a `T`. A helper
 * and its converter may each have awaited it.
 */
export type IsSurelyAlike<Value, T, Known> = true extends
  | IfDecided<IsAlike<Value, T>, Known>
  | IfDecided<IsAlike<Value, Awaited<T>>, Known>
  | IfDecided<IsAlike<Value, Awaited<Awaited<T>>>, Known>
  ? true
  : false;
