// The parts of a source file, as plain data. A position is an offset into its text.

export interface Span {
  readonly start: number;
  readonly end: number;
}

export function contains({ start, end }: Span, position: number): boolean {
  return start <= position && position < end;
}

/** An array, an object, a pattern or the names of an import. The span includes the brackets. */
export interface CommaList extends Span {
  readonly lastItem: Span | undefined;
}

/** A name that is in scope, or one that has to be imported. */
export type Reference = { readonly local: string } | Export;

export interface Export {
  readonly module: string;
  /** The name in that module, which may be `default`. */
  readonly exported: string;
  /** What the file should call it: the first of these that is free. */
  readonly names: readonly string[];
}

/** A way to write a type. */
export type TypeExpression =
  /** As the user wrote it. `isCompound` says that it needs parentheses before an index. */
  | { readonly kind: 'written'; readonly text: string; readonly isCompound: boolean }
  | { readonly kind: 'named'; readonly reference: Reference }
  | { readonly kind: 'field'; readonly of: TypeExpression; readonly key: string }
  | {
      readonly kind: 'item' | 'valueAtText' | 'valueAtKey' | 'present';
      readonly of: TypeExpression;
    };

export interface Import extends Span {
  readonly module: string;
  readonly isTypeOnly: boolean;
  /** The `x` of `* as x`. */
  readonly namespace: string | undefined;
  readonly braces: CommaList | undefined;
  /** The names in the braces, and the default. */
  readonly bindings: readonly Binding[];
}

export interface Binding {
  readonly exported: string;
  readonly local: string;
  readonly isTypeOnly: boolean;
}

export interface Style {
  readonly quote: string;
  readonly indent: string;
  readonly semicolon: string;
  readonly lineEnd: string;
}
