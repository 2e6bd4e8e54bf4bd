import type { Casing } from '../../core/casing.js';
import type { Cased } from '../../core/casing-types.js';
import type { At, HasKey, Quoted } from '../../core/path-types.js';
import type { Problem } from '../../core/type-tools.js';
import type { MoveProblem, MoveTraits } from './field-check.js';

export type CopyStyle = Casing | 'same';

/** The source key from which `copy` fills a target key. */
export type SourceKey<Key extends string, Style extends CopyStyle> = Style extends Casing
  ? Cased<Key, Style>
  : Key;

type Copyable<From, To, Style extends CopyStyle, Key = keyof To> = Key extends string
  ? string extends Key
    ? never
    : HasKey<From, SourceKey<Key, Style>> extends true
      ? Key
      : never
  : never;

/** `never` for a key that can be copied. For one that either side lacks, the keys that can. */
export type CopyProblem<From, To, Key extends string, Style extends CopyStyle> = string extends Key
  ? Problem<'a key must be a literal, so that it can be checked'>
  : HasKey<To, Key> extends false
    ? Copyable<From, To, Style> | Problem<`the target has no '${Key}'`>
    : HasKey<From, SourceKey<Key, Style>> extends false
      ? Copyable<From, To, Style> | Problem<`the source has no '${SourceKey<Key, Style>}'`>
      : MoveProblem<Key, At<From, SourceKey<Key, Style>>, At<To, Key, never>>;

export type CopyArg<From, To, Key extends string, Style extends CopyStyle> = Key extends unknown
  ? [CopyProblem<From, To, Key, Style>] extends [never]
    ? Key
    : CopyProblem<From, To, Key, Style>
  : never;

/** The notes of copying the key `Source` to the key `Key`. */
export type MoveNotes<From, To, Key, Source extends string> =
  `reads ${Source}` | `${MoveTraits<At<From, Source>, At<To, Key, never>>} ${Quoted<Key>}`;

export type CopyNotes<From, To, Key extends string, Style extends CopyStyle> = Key extends unknown
  ? MoveNotes<From, To, Key, SourceKey<Key, Style>>
  : never;
