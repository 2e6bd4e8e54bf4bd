// Finds lines, white space and comments in a source text.

const TRIVIUM = /\r\n|\s|\/\/.*|\/\*[\s\S]*?\*\//y;

export interface Trivium {
  readonly start: number;
  readonly end: number;
  readonly kind: 'lineEnd' | 'space' | 'comment';
}

/** The white space and the comments from a position up to the next token. */
export function listTrivia(text: string, from: number): Trivium[] {
  const pattern = new RegExp(TRIVIUM);
  pattern.lastIndex = from;
  const trivia: Trivium[] = [];
  for (let match = pattern.exec(text); match; match = pattern.exec(text)) {
    trivia.push({ start: match.index, end: pattern.lastIndex, kind: classify(match[0]) });
  }
  return trivia;
}

function classify(trivium: string): Trivium['kind'] {
  if (trivium.startsWith('/')) return 'comment';
  return /[\r\n]/.test(trivium) ? 'lineEnd' : 'space';
}

export function skipTrivia(text: string, from: number): number {
  return listTrivia(text, from).at(-1)?.end ?? from;
}

export function findLineStart(text: string, position: number): number {
  const before = text.slice(0, position);
  return Math.max(before.lastIndexOf('\n'), before.lastIndexOf('\r')) + 1;
}

/** The whole line that holds a position, without its end. */
export function readLine(text: string, position: number): string {
  return /^.*/.exec(text.slice(findLineStart(text, position)))?.[0] ?? '';
}

export function readIndent(text: string, position: number): string {
  return /^[ \t]*/.exec(readLine(text, position))?.[0] ?? '';
}

export function startsLine(text: string, position: number): boolean {
  return findLineStart(text, position) + readIndent(text, position).length === position;
}

/** From 1. */
export function countLines(text: string, position: number): number {
  return text.slice(0, position).split(/\r\n|\n|\r/).length;
}

/**
 * Where the comments start that stand right above a statement, or else the statement. `from` is the
 * end of the code before it, whose own line may end in a comment too.
 */
export function findStartWithComments(text: string, from: number): number {
  const trivia = listTrivia(text, from).filter(({ kind }) => kind !== 'space');
  const firstLineEnd = trivia.findIndex(({ kind }) => kind === 'lineEnd');
  const lastBlankLine = trivia.findLastIndex(
    ({ kind }, index) => kind === 'lineEnd' && trivia[index - 1]?.kind === 'lineEnd',
  );
  const own = firstLineEnd < 0 ? [] : trivia.slice(Math.max(firstLineEnd, lastBlankLine));
  return own.find(({ kind }) => kind === 'comment')?.start ?? skipTrivia(text, from);
}
