// The types of a value that stands in for an absent one.

import type { Opaque } from '../../util/type-tools.js';

/**
 * The fallback is inferred as a constant, to keep its literals. Each result gets a copy, which it
 * may change.
 */
type Copied<T> = T extends Opaque ? T : { -readonly [Key in keyof T]: Copied<T[Key]> };

/** The type of a value that has only its fallback to go by. */
export type Widened<T> = T extends string
  ? string
  : T extends number
    ? number
    : T extends boolean
      ? boolean
      : T extends Opaque
        ? T
        : T extends readonly (infer Item)[]
          ? ([Item] extends [never] ? unknown : Widened<Item>)[]
          : { -readonly [Key in keyof T]: Widened<T[Key]> };

export type Filled<T, Fallback> = [Fallback] extends [T]
  ? T
  : [Copied<Fallback>] extends [T]
    ? T
    : T | Copied<Fallback>;

/** What editors offer for a fallback: the texts that the value itself may be. */
export type Choices<T> = NoInfer<Extract<T, string>>;
