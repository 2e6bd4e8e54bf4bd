import type { Way } from './definition.js';
import type { Filling, Rule } from './filling.js';

/** Text that goes into a file. Nothing is ever taken out, so every byte that was there stays. */
export interface Insertion extends Piece {
  /** A position in the old text. Insertions at one position keep their order. */
  readonly at: number;
}

export interface Piece {
  readonly text: string;
  /** What the text says, so that a compile error in it can be traced to a decision. */
  readonly origin?: Origin | undefined;
}

export type Origin =
  | { readonly kind: 'rule'; readonly filling: Filling; readonly rule: Rule }
  | { readonly kind: 'into'; readonly filling: Filling; readonly way: Way }
  /** The start of a nested converter's list is where the compiler names a field with no rule. */
  | { readonly kind: 'head' | 'list'; readonly filling: Filling };

export function insertAt(at: number, pieces: readonly (Piece | string)[]): Insertion[] {
  return pieces.map((piece) =>
    typeof piece === 'string' ? { at, text: piece } : { at, ...piece },
  );
}

/** The functions below take the insertions in this order. */
export function sortInsertions(insertions: readonly Insertion[]): Insertion[] {
  return insertions.filter(({ text }) => text !== '').sort((one, other) => one.at - other.at);
}

export function applyInsertions(text: string, insertions: readonly Insertion[]): string {
  const parts = insertions.map(({ at, text: added }, index) => {
    const kept = text.slice(insertions[index - 1]?.at ?? 0, at);
    return kept + added;
  });
  return parts.join('') + text.slice(insertions.at(-1)?.at ?? 0);
}

/** For a position in the new text: the insertion that holds it, or else where it was in the old. */
export function traceBack(position: number, insertions: readonly Insertion[]): Insertion | number {
  let shift = 0;
  for (const insertion of insertions) {
    if (position < insertion.at + shift) break;
    shift += insertion.text.length;
    if (position < insertion.at + shift) return insertion;
  }
  return position - shift;
}

/** Where an insertion starts in the new text, or where a position of the old text went. */
export function traceForward(place: Insertion | number, insertions: readonly Insertion[]): number {
  const isPosition = typeof place === 'number';
  const before = isPosition
    ? insertions.filter(({ at }) => at <= place)
    : insertions.slice(0, insertions.indexOf(place));
  return before.reduce(
    (position, { text }) => position + text.length,
    isPosition ? place : place.at,
  );
}
