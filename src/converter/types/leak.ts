import type { AnyKey, AnyValue, IsSame, Nil, Opaque, Or } from '../../core/type-tools.js';

/**
 * The paths, down to five levels, that `Value` has and `Target` does not declare. They would ride along unseen.
 * Equal types are skipped first: that ends the walk early, and it is decidable inside a generic function.
 */
export type Leak<Value, Target, Depth extends 0[] = []> =
  IsSame<Value | Nil, Target | Nil> extends true
    ? never
    : Depth['length'] extends 5
      ? never
      : unknown extends Target | Value
        ? never
        : Enter<Value, Extract<Target, object>, [...Depth, 0]>;

type Enter<Value, Target, Depth extends 0[]> = Value extends Opaque
  ? never
  : [AnyKey<Target>] extends [never]
    ? never
    : Value extends readonly (infer Item)[]
      ? Leak<Item, AnyValue<Target, number>, Depth>
      : Value extends object
        ? Keys<Value, Or<Fitting<Value, Target>, Target>, keyof Value, Depth>
        : never;

/** In a union, a key counts as declared only by the members that the value can be. */
type Fitting<Value, Target> = Target extends unknown ? (Value extends Target ? Target : never) : never;

type Keys<Value, Target, Key extends keyof Value, Depth extends 0[]> = Key extends string | number
  ? IsNoData<Key, Value[Key]> extends true
    ? never
    : string extends Key
      ? `.*${Leak<Value[Key], AnyValue<Target, string>, Depth>}`
      : Key extends AnyKey<Target>
        ? `.${Key}${Leak<Value[Key], AnyValue<Target, Key>, Depth>}`
        : number extends Key
          ? never
          : `.${Key}`
  : never;

/** Methods, brands, and keys that can only be `undefined`. */
type IsNoData<Key, Value> = Key extends
  | `__${string}${'brand' | 'Brand' | 'tag' | 'Tag'}${string}`
  | '__brand'
  | '_brand'
  ? true
  : 0 extends 1 & Value
    ? false
    : [Value] extends [((...values: never) => unknown) | undefined]
      ? true
      : false;
