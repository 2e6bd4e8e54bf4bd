// What `into` does in an update.

import type { Place } from '../core/failure.js';
import { placeIssues, refusal, refusalWith } from '../core/issues.js';
import type { Plan } from '../core/plan.js';
import { asTarget } from '../engine/assign-target.js';
import { clone } from '../util/clone.js';
import { isMethod, listMembers } from '../util/members.js';
import { type Fields, readKey, setOwn } from '../util/objects.js';
import { takesNothing } from '../util/parameters.js';
import { isSameData } from '../util/same-data.js';
import { NO_BLANKS } from './blanks.js';
import type { Change } from './changes.js';
import { andAfter, runTasks, type Scope, type Task } from './scope.js';

type Into = NonNullable<Plan['into']>;

/** What `into` has made of the new source. */
export interface Made {
  readonly target: Fields;
  /** Whether `into` derives a key from something that has changed. */
  readonly follows: (key: string) => boolean;
  /** Call it before keeping what `into` derives: it refuses if `into` has read a blank. */
  readonly assertKnown: () => void;
}

/**
 * An `into` that takes the source does not say what it reads, so it is also called on the old one,
 * before and after. A key in which those two differ, such as a random id, follows nothing.
 */
export function callInto(into: Into, { path, before, value }: Change, scope: Scope): unknown {
  const reads = new Set<string>();
  const watched = scope.assertKnown === NO_BLANKS ? before : watchReads(before as Fields, reads);
  const sources = takesNothing(into) ? [value] : [before, value, watched];
  const tasks = sources.map((source) =>
    toIntoTask(() => andAfter(scope, into(source, scope.ctx), asTarget)),
  );
  return andAfter(scope, runTasks(tasks, value, scope), (results): Made => {
    const [first, target = first, last = first] = results as [Fields, Fields?, Fields?];
    const follows = (key: string): boolean =>
      isSameData(first[key], last[key]) && !isSameData(first[key], target[key]);
    const paths = [...reads].map((key) => [key]);
    const check = toIntoTask(() => scope.assertKnown(path, paths));
    const assertKnown = (): void => void runTasks([check], value, scope);
    return { target, follows, assertKnown };
  });
}

function toIntoTask(start: Task['start']): Task {
  const place: Place = { type: 'OBJECT_CONVERSION', path: [], sourcePath: [], who: 'into option' };
  return { start, findPlace: () => place };
}

/** What `into` makes of this source is thrown away, so the proxy reaches no user's data. */
function watchReads(source: Fields, reads: Set<string>): Fields {
  return new Proxy(source, {
    get(_source, key) {
      if (typeof key === 'string') reads.add(key);
      return Reflect.get(source, key);
    },
  });
}

/** Gives the new instance what the stored one holds, and then the changes. */
export function fillInstance({ target, follows }: Made, stored: Fields, changes: Fields): Fields {
  if (target === stored) {
    const message = 'into gave the stored object, which an update must not change: give a new one';
    throw refusal(message, 'OBJECT_CONVERSION');
  }
  const members = [...listMembers(stored)];
  // A setter may write into an object that the instance holds, which must not be the stored one's.
  const hasSetter = members.some(([, { set }]) => set);
  for (const [key, member] of members) {
    const isState = member.set ?? (!member.get && !isMethod(member));
    if (!isState || Object.hasOwn(changes, key) || follows(key)) continue;
    assign(target, key, () => (hasSetter ? clone(stored[key]) : stored[key]));
  }
  for (const key of Object.keys(changes)) assign(target, key, () => changes[key]);
  return target;
}

/** A key that has its value already is left alone: its setter may not expect its own result. */
function assign(target: Fields, key: string, read: () => unknown): void {
  try {
    const value = read();
    if (!isSameData(peek(target, key), value)) setOwn(target, key, value);
  } catch (thrown) {
    throw refusalWith(placeIssues(thrown, 'FIELD_CONVERSION', [key], [], 'assignment'));
  }
}

/** A getter may fail while its instance is still empty. */
function peek(target: Fields, key: string): unknown {
  try {
    return readKey(target, key);
  } catch {
    return undefined;
  }
}
