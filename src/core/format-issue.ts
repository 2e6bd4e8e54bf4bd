export type Keys = readonly (string | number)[];

/** The parts of an issue that a message shows. */
export interface PlacedReason {
  readonly message: string;
  readonly path: Keys;
  readonly sourcePath: Keys;
}

const PLAIN_KEY = /^[^\0- .]+$/;

/**
 * Writes a place for a message. A key that could be misread, or could break a log line, is quoted.
 */
export function formatKeys(keys: Keys): string {
  let text = '';
  for (const key of keys) {
    if (text) text += '.';
    text += PLAIN_KEY.test(`${key}`) ? key : `[${JSON.stringify(key)}]`;
  }
  return text;
}

/** Writes an issue as `target (from source): reason`. */
export function formatIssue({ path, sourcePath, message }: PlacedReason): string {
  const to = formatKeys(path);
  const from = formatKeys(sourcePath);
  const showsBoth = to && from && to !== from;
  const place = showsBoth ? `${to} (from ${from})` : to || from;
  return place ? `${place}: ${message}` : message;
}

/** Writes an error's message. It is about the first issue, unless a summary is given. */
export function formatMessage(
  issues: readonly PlacedReason[],
  name?: string,
  summary?: string,
): string {
  const [first] = issues;
  const more = issues.length > 1 ? ` (and ${issues.length - 1} more)` : '';
  const message = summary ?? (first ? formatIssue(first) + more : '');
  return name ? `${name}: ${message}` : message;
}
