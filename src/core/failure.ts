import { isCollected } from './collected-error.js';
import {
  type ConverterErrorType,
  type ErrorOrigin,
  type Issue,
  isConverterError,
} from './error.js';
import { changeIssue } from './issue-facts.js';
import { joinKeys, type Keys, moveIssue, placeIssues } from './issues.js';
import { ERROR } from './marks.js';

/** Where in a step something was thrown. */
export interface Place {
  readonly type: ConverterErrorType;
  readonly path: Keys;
  /** `undefined` behind a function: the source paths below start at an object that no rule names. */
  readonly sourcePath: Keys | undefined;
  /** What a message calls the callback. */
  readonly who?: string;
}

/** Issues whose paths start at a place further down. */
interface Branch {
  readonly place: Place;
  readonly below: Failure | { readonly issues: readonly Issue[] };
}

/**
 * The issues that one call of a step has collected, and what it throws for them. The failures of
 * inner steps hang in it as a tree, and each issue's paths are written once, at the top. To lengthen
 * them at every level would take time with the square of the depth.
 */
export class Failure {
  readonly entries: (Issue | Branch)[] = [];
  count = 0;
  /** Stands in the message in place of the first issue. */
  summary: string | undefined;
  /** It arose where a call that had failed already would not have come, as in a `post`. */
  followsEffect = false;

  constructor(
    readonly source: unknown,
    readonly converterName?: string,
  ) {}

  get [ERROR](): ErrorOrigin {
    return { converterName: this.converterName, isCollected: true };
  }

  get issues(): Issue[] {
    const issues: Issue[] = [];
    addIssues(issues, this.entries, [], [], true);
    return issues;
  }

  add(thrown: unknown, place: Place): void {
    if (isFailure(thrown)) {
      this.addBranch({ place, below: thrown }, thrown.count);
    } else if (isConverterError(thrown) && isCollected(thrown)) {
      this.addBranch({ place, below: thrown }, thrown.issues.length);
    } else {
      const { type, path, sourcePath, who } = place;
      for (const issue of placeIssues(thrown, type, path, sourcePath ?? [], who)) {
        this.addIssue(sourcePath ? issue : changeIssue(issue, { sourcePath: [] }));
      }
    }
  }

  addIssue(issue: Issue): void {
    this.entries.push(issue);
    this.count++;
  }

  private addBranch(branch: Branch, count: number): void {
    this.entries.push(branch);
    this.count += count;
  }
}

/** True for a `Failure` from either copy of the package. */
export function isFailure(value: unknown): value is Failure {
  return isConverterError(value) && isCollected(value) && 'entries' in value;
}

/** The two paths are stacks. Once `tracesSource` is false, the source path grows no longer. */
function addIssues(
  issues: Issue[],
  entries: readonly (Issue | Branch)[],
  path: Keys[number][],
  sourcePath: Keys[number][],
  tracesSource: boolean,
): void {
  const depth = path.length;
  const sourceDepth = sourcePath.length;
  for (const entry of entries) {
    if (!('below' in entry)) {
      const sourceBelow = tracesSource ? entry.sourcePath : [];
      issues.push(moveIssue(entry, joinKeys(path, entry.path), joinKeys(sourcePath, sourceBelow)));
      continue;
    }
    const { place, below } = entry;
    // Only work that overlapped gets this far after an issue. In order, it would have been skipped.
    if ('entries' in below && below.followsEffect && issues.length > 0) continue;
    const sourceBelow = tracesSource ? place.sourcePath : undefined;
    path.push(...place.path);
    sourcePath.push(...(sourceBelow ?? []));
    addIssues(
      issues,
      'entries' in below ? below.entries : below.issues,
      path,
      sourcePath,
      !!sourceBelow,
    );
    path.length = depth;
    sourcePath.length = sourceDepth;
  }
}
