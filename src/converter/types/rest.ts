// What `copy.rest` knows from its shape alone. `rest-check.ts` goes on from there, with the list.

import type { IsInstance } from '../../core/inside.js';
import type { Casing } from '../../util/casing.js';
import type { Cased } from '../../util/casing-types.js';
import type { DeclaredKey, IsUnion, Opaque, Or } from '../../util/type-tools.js';
import type { Link, NeedsList, NotInBranch, PlainRule, Rest, Tag } from './rule.js';

/** A problem is reported at the rule, since a shape of the type `any` would fit any parameter. */
export type RestRule<Shape, Links, Mark> = PlainRule<
  never,
  Or<`${Tag['problem']} ${ShapeProblem<Shape>}`, Rest<Links> | NeedsList | NotInBranch> | Mark
>;

/**
 * The source key and the target key that each key of a shape stands for.
 *
 *     ShapeLink<'placed_by' | 'paidAt', 'snake'>
 *     // ['placed_by', 'placedBy'] | ['paid_at', 'paidAt']
 */
export type ShapeLink<Key, Style> = Key extends string | number
  ? Style extends Casing
    ? CasedLink<`${Key}`, InStyle<`${Key}`, Style>, Style>
    : Link<`${Key}`, `${Key}`>
  : never;

/**
 * Most keys of a table are plainly in snake case, which spares a visit to each of their letters.
 */
type InStyle<Key extends string, Style extends Casing> = [Style, Key] extends [
  'snake',
  Lowercase<Key>,
]
  ? Key extends `${string}${'-' | ' ' | '__'}${string}`
    ? Cased<Key, Style>
    : Key
  : Cased<Key, Style>;

type CasedLink<Key extends string, SourceKey, Style> = SourceKey extends Key
  ? Link<Key, Cased<Key, Style extends 'camel' ? 'snake' : 'camel'>>
  : Link<SourceKey, Key>;

/** The compiler must see the very keys that the shape has at run time. */
type ShapeProblem<Shape> =
  true extends IsUnion<Shape>
    ? 'the shape of rest may be one of several: give one object'
    : [Shape] extends [Opaque | readonly unknown[] | null | undefined]
      ? 'the shape of rest must be a plain object, whose keys are those to copy'
      : IsSchemaOrInstance<Shape> extends true
        ? 'the shape of rest is a schema or a class instance: give the plain object of its keys, such as .shape, .entries or getTableColumns(table)'
        : HasKnownKeys<Shape> extends true
          ? never
          : 'the shape of rest has optional keys, an index signature or no keys, so the compiler cannot tell what it holds: give it without an annotation';

type IsSchemaOrInstance<Shape> = '~standard' extends keyof Shape
  ? string extends keyof Shape
    ? false
    : true
  : IsInstance<Shape>;

type HasKnownKeys<Shape> = [keyof Shape] extends [never]
  ? false
  : [Shape] extends [Record<keyof Shape, unknown>]
    ? [keyof Shape] extends [DeclaredKey<Shape>]
      ? true
      : false
    : false;
