// Whether the compiler knows exactly which keys a call is given.

import type { Head } from '../../core/path-types.js';
import type { IsUnion } from '../../util/type-tools.js';
import type { Tag } from './rule.js';

/**
 * Whether the compiler knows each item of a list of keys: `['a', 'b']`, but not `('a' | 'b')[]`.
 */
export type AreLiterals<Keys extends readonly unknown[]> = number extends Keys['length']
  ? false
  : true extends IsUnion<Keys['length']> | { [Index in keyof Keys]: IsUnion<Keys[Index]> }[number]
    ? false
    : true;

/** Whether it knows one key, or one list of them, which a ternary would make a union. */
export type IsLiteral<Keys> = [IsUnion<Keys>] extends [false]
  ? [Keys] extends [readonly unknown[]]
    ? AreLiterals<Keys>
    : true
  : false;

export type MayName<Key> = `${Tag['mayName']} ${Key & string}`;

/** The notes of a rule whose keys may be others at run time. */
export type UnsureKeys<Keys extends readonly unknown[], Named = Keys[number]> =
  IsLiteral<Keys> extends true ? never : MayName<Named>;

/** The same for the source of a field: a path, a list of them, or a function. */
export type UnsureSource<Source, All = Source> = Source extends string
  ? [All] extends [Source]
    ? never
    : MayName<Head<Source>>
  : Source extends readonly string[]
    ? IsLiteral<All> extends true
      ? never
      : MayName<Head<Source[number]>>
    : never;
