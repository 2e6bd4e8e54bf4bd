import type { AnyKey, AnyValue, IsSame, IsUnion, Nil, Opaque, Or } from '../../util/type-tools.js';
import type { Listed } from './sentence.js';

/**
 * Names every leaked path in one sentence. The verdict comes before a list, which the compiler may
 * cut short.
 */
export type LeakSentence<Paths extends string> =
  true extends IsUnion<Paths>
    ? `several keys would leak, as the target does not declare ${Listed<Paths, ' or '>}`
    : `'${Paths}' would leak, as the target does not declare it`;

/**
 * The paths, down to five levels, that `Value` has and `Target` does not declare. They would ride
 * along unseen. With `Strict`, the values of a `Map` or a `Set` count too.
 *
 *     Leak<{ id: 1; team: { id: 1; secret: '' } }, { id: 1; team: { id: 1 } }>  // '.team.secret'
 *
 * Equal types are skipped first: that ends the walk early, and is decidable in generic code.
 */
export type Leak<Value, Target, Strict = false, Depth extends 0[] = []> =
  IsSame<Value | Nil, Target | Nil> extends true
    ? never
    : Depth['length'] extends 5
      ? never
      : unknown extends Target | Value
        ? never
        : LeakInside<Value, Extract<Target, object>, Strict, [...Depth, 0]>;

type LeakInside<Value, Target, Strict, Depth extends 0[]> = Value extends Opaque
  ? [Strict, Value] extends [true, Collection<infer Item>]
    ? Leak<Item, ItemOf<Target>, Strict, Depth>
    : never
  : [AnyKey<Target>] extends [never]
    ? never
    : Value extends readonly (infer Item)[]
      ? Leak<Item, AnyValue<Target, number>, Strict, Depth>
      : Value extends object
        ? LeakAtKey<Value, Or<Fitting<Value, Target>, Target>, keyof Value, Strict, Depth>
        : never;

type Collection<Item> = ReadonlyMap<unknown, Item> | ReadonlySet<Item>;
type ItemOf<Target> = Target extends Collection<infer Item> ? Item : never;

/** In a union, a key counts as declared only by the members that the value can be. */
type Fitting<Value, Target> = Target extends unknown
  ? Value extends Target
    ? Target
    : never
  : never;

type LeakAtKey<Value, Target, Key extends keyof Value, Strict, Depth extends 0[]> = Key extends
  | string
  | number
  ? IsNoData<Key, Value[Key]> extends true
    ? never
    : string extends Key
      ? `.*${Leak<Value[Key], AnyValue<Target, string>, Strict, Depth>}`
      : Key extends AnyKey<Target>
        ? `.${Key}${Leak<Value[Key], AnyValue<Target, Key>, Strict, Depth>}`
        : number extends Key
          ? never
          : `.${Key}`
  : never;

/** Keys that only name a type: a brand, or the `__typename` of GraphQL. */
type TypeLabel =
  `__${string}${'brand' | 'Brand' | 'tag' | 'Tag'}${string}` | '__brand' | '_brand' | '__typename';

/** Methods, type labels, and keys that can only be `undefined`. */
export type IsNoData<Key, Value> = Key extends TypeLabel
  ? true
  : 0 extends 1 & Value
    ? false
    : [Value] extends [((...values: never) => unknown) | undefined]
      ? true
      : false;
