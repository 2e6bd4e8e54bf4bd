// A definition in a user's file, and what it has already.

import {
  type CommaList,
  contains,
  type Import,
  type Reference,
  type Span,
  type Style,
  type TypeExpression,
} from './code.js';
import type { Type } from './type.js';

export interface SourceFile {
  readonly path: string;
  readonly text: string;
  readonly style: Style;
  readonly imports: readonly Import[];
  readonly definitions: readonly Definition[];
  readonly unfollowed: readonly Unfollowed[];
  /** Whether a new constant or import of this name would clash with one, or hide one. */
  isTaken(name: string): boolean;
}

/** A definition that is left alone. */
export interface Unfollowed extends Span {
  readonly name: string | undefined;
  readonly reason: string;
}

export const WAYS = ['forward', 'reverse'] as const;

export type Way = (typeof WAYS)[number];

/** Its span is that of the whole call. */
export interface Definition extends Span {
  /** The constant that holds it, and where that is declared. */
  readonly name: string | undefined;
  readonly declaredAt: number | undefined;
  readonly isPair: boolean;
  readonly isAsync: boolean;
  /** It has no rule and no option yet. */
  readonly isBlank: boolean;
  readonly entry: 'mapwright' | 'mapwright/strict';
  readonly from: Side;
  readonly to: Side;
  /** A converter's `reverse` is empty. */
  readonly ways: Readonly<Record<Way, Direction>>;
  readonly scope: Scope;
  readonly site: Site;
}

/** Whether `user` can see what is declared beside `other`. */
export function isInScope(other: Definition, user: Definition): boolean {
  return contains(other.scope.block, user.start);
}

export interface Side {
  readonly type: Type;
  readonly expression: TypeExpression;
}

export type Keys = readonly string[];

export interface Direction {
  /** The target paths that a rule sets or skips. */
  readonly ruled: readonly Keys[];
  /** The source keys that `ignore` names. */
  readonly ignored: readonly string[];
  /** The target keys that an `include` leaves out. */
  readonly excepted: readonly string[];
  readonly defaults: ReadonlyMap<string, Type>;
  readonly requiredFields: readonly string[];
  /** It is `'outOfReach'` if there is none, and the options are not written at the call. */
  readonly into: 'given' | 'missing' | 'outOfReach';
}

/** What can be named where a definition stands. */
export interface Scope {
  /** Where the code before the definition's statement ends. Nested converters go after that. */
  readonly after: number;
  /** The block in which they are then known. */
  readonly block: Span;
  /** The function declaration around it, which code above any constant can call. */
  readonly hoisted: Span | undefined;
  listConverters(): readonly KnownConverter[];
  /** Whether a parameter or an inner constant has the converter's name. */
  hides(converter: KnownConverter): boolean;
  nameType(type: Type): TypeExpression | undefined;
  nameClass(type: Type): Reference | undefined;
}

/** A converter or a pair that the file declares or imports. */
export interface KnownConverter {
  readonly name: string;
  readonly from: Type;
  readonly to: Type;
  readonly isPair: boolean;
  readonly isAsync: boolean;
  readonly needsContext: boolean;
  /** It is a definition of this file with no rule yet. */
  readonly isBlank: boolean;
  /** Where the file declares or imports its name. */
  readonly boundAt: number;
  /** It comes from a module that leads back to this file. */
  readonly isCircularImport: boolean;
  /** An import has none. */
  readonly declaration: Declaration | undefined;
}

export interface Declaration extends Span {
  readonly isAnnotated: boolean;
  /** Where the things are declared that its value names, if they are named like converters. */
  readonly mentions: readonly number[];
}

/** The places where text can be added to a definition. */
export interface Site {
  /** The factory and its type arguments, as they are written. */
  readonly factory: string;
  readonly typeArguments: readonly string[];
  /** The third of those. */
  readonly context: string | undefined;
  /** Where the constant's name ends, unless it is annotated. */
  readonly annotationAt: number | undefined;
  /** The function that gives the rules. */
  readonly callback: Span;
  readonly kit: Kit;
  readonly rules: CommaList;
  readonly options: Options | undefined;
}

/** The parameter of the callback. */
export type Kit =
  | { readonly kind: 'named'; readonly name: string }
  | (KitNames & { readonly kind: 'absent'; readonly at: number })
  | (KitNames & {
      readonly kind: 'pattern';
      readonly pattern: CommaList;
      /** The local name of each member that it takes. */
      readonly members: ReadonlyMap<string, string>;
      /** The `others` of `...others`. */
      readonly rest: string | undefined;
    });

interface KitNames {
  /** The names that the callback holds. A new member must not hide one. */
  readonly mentions: ReadonlySet<string>;
}

/** The options, if they are an object literal. A pair's hold one for each direction. */
export interface Options {
  readonly list: CommaList;
  readonly ways: Readonly<Record<Way, CommaList | undefined>>;
}
