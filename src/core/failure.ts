import { isObject } from '../util/objects.js';
import { type ConverterErrorType, type ErrorOrigin, type Issue, readOrigin } from './error.js';
import { changeIssue } from './issue-facts.js';
import { copyKeys, type Keys, placeIssues } from './issues.js';
import { ERROR } from './marks.js';
import type { Run } from './run.js';

/** Where in a step something was thrown. */
export interface Place {
  readonly type: ConverterErrorType;
  readonly path: Keys;
  /**
   * `undefined` behind a function: the source paths below start at an object that no rule names.
   */
  readonly sourcePath: Keys | undefined;
  /** What a message calls the callback. */
  readonly who?: string;
}

/** The failure of an inner step, whose paths start at a place in this one. */
interface Branch {
  readonly place: Place;
  readonly failure: Failure;
}

/**
 * The issues that one call of a step has collected, and what it throws for them. The failures of
 * inner steps hang in it as a tree, and each issue's paths are written once, at the top. To
 * lengthen them at every level would take time with the square of the depth.
 *
 * For an issue at `lines.3.qty`, the order's failure has a branch at `lines`, that of `each` has
 * one at `3`, and that of the line holds the issue, at `qty`.
 */
export class Failure {
  /** The issues are its own copies, which nobody else has seen. */
  entries: (Issue | Branch)[] = [];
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
    return { converterName: this.converterName, isCollected: true, isFailure: true };
  }

  /** It is read as an error's are. The first reading flattens the tree, in place. */
  get issues(): Issue[] {
    const issues: Issue[] = [];
    addIssues(issues, this, undefined, undefined, true);
    this.entries = issues;
    return issues;
  }

  add(thrown: unknown, place: Place): void {
    if (isFailure(thrown)) {
      this.entries.push({ place, failure: thrown });
      this.count += thrown.count;
      return;
    }
    const { type, path, sourcePath, who } = place;
    for (const issue of placeIssues(thrown, type, path, sourcePath ?? [], who)) {
      this.addIssue(sourcePath ? issue : changeIssue(issue, { sourcePath: [] }));
    }
  }

  addIssue(issue: Issue): void {
    this.entries.push(issue);
    this.count++;
  }
}

/** True for a `Failure` from either copy of the package. */
export function isFailure(value: unknown): value is Failure {
  return isObject(value) && readOrigin(value)?.isFailure === true;
}

/** Whether a failure holds as many issues as the run asks for. */
export function isFull({ count }: Failure, { maxIssues }: Run): boolean {
  return maxIssues !== undefined && count >= maxIssues;
}

/** The keys that lead to a failure, the nearest first. Its branches share them. */
interface Prefix {
  readonly keys: Keys;
  readonly outer: Prefix | undefined;
  /** The number of keys in all. */
  readonly length: number;
}

function extend(outer: Prefix | undefined, keys: Keys): Prefix {
  return { keys, outer, length: (outer?.length ?? 0) + keys.length };
}

function toPath(prefix: Prefix | undefined, lastKeys: Keys): Keys {
  const start = prefix?.length ?? 0;
  const path = new Array<string | number>(start + lastKeys.length);
  copyKeys(lastKeys, path, start);
  for (let part = prefix; part; part = part.outer) {
    copyKeys(part.keys, path, part.length - part.keys.length);
  }
  return path;
}

/** Once `tracesSource` is false, the source path grows no longer. */
function addIssues(
  issues: Issue[],
  { entries, followsEffect }: Failure,
  target: Prefix | undefined,
  source: Prefix | undefined,
  tracesSource: boolean,
): void {
  // Only work that overlapped gets that far after an issue. In order, it would have been skipped.
  if (followsEffect && issues.length > 0) return;
  for (const entry of entries) {
    if ('failure' in entry) {
      const { path, sourcePath } = entry.place;
      const sourceKeys = tracesSource ? sourcePath : undefined;
      addIssues(
        issues,
        entry.failure,
        extend(target, path),
        extend(source, sourceKeys ?? []),
        !!sourceKeys,
      );
    } else {
      if (target) {
        setPaths(
          entry,
          toPath(target, entry.path),
          toPath(source, tracesSource ? entry.sourcePath : []),
        );
      }
      issues.push(entry);
    }
  }
}

function setPaths(issue: { path: Keys; sourcePath: Keys }, path: Keys, sourcePath: Keys): void {
  issue.path = path;
  issue.sourcePath = sourcePath;
}
