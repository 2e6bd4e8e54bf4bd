// A blank is a wire path that holds a placeholder, or lacks its write-only value.

import type { Issue } from '../core/error.js';
import { type Keys, refusalWith } from '../core/issues.js';
import { FROM_CONVERTER } from '../core/path.js';
import type { Scope } from './scope.js';
import { listPrefixes, toPathKey } from './values.js';

export const NO_BLANKS: Scope['assertKnown'] = () => {};

/** Makes the check that refuses sources at, above or under a blank. */
export function createBlankCheck(blanks: readonly Keys[]): Scope['assertKnown'] {
  if (blanks.length === 0) return NO_BLANKS;
  const atPath = new Map(blanks.map((blank) => [toPathKey(blank), blank]));
  const underPath = new Map(
    blanks.flatMap((blank) => listPrefixes(blank).map((prefix) => [toPathKey(prefix), blank])),
  );
  const findBlank = (path: Keys): Keys | undefined =>
    underPath.get(toPathKey(path)) ??
    listPrefixes(path).find((prefix) => atPath.has(toPathKey(prefix)));
  return (parent, sources) => {
    const issues = sources.flatMap((keys) => {
      const blank = findBlank([...parent, ...keys]);
      return blank ? askFor(blank.slice(parent.length)) : [];
    });
    if (issues.length > 0) throw refusalWith(issues, FROM_CONVERTER);
  };
}

export function askFor(sourcePath: Keys): Issue {
  const message =
    'is needed for this change, and cannot be read back: give its real value in the body';
  return { type: 'VALIDATION', message, path: [], sourcePath, cause: undefined };
}
