import { type Keys, refusal } from '../../core/issues.js';
import { refuseOrmRow } from '../../core/orm-row.js';
import { isMethod, listPublicMembers } from '../../util/members.js';
import { type Fields, isObject } from '../../util/objects.js';
import { classify, hasJsonForm } from '../../util/value-kind.js';
import { describeLoss } from './as-object.js';

/** Whether a deep walk would change a field. An item of an array has a number as its key. */
export type ChangeTest = (key: string | number, value: unknown) => boolean;

/**
 * Whether a deep walk must copy an instance that it meets. It need not if nothing in it would
 * change. If something would and a copy would lose its behaviour, no result fits the type: that is
 * an error.
 */
export function mustCopy(
  value: unknown,
  wouldChange: ChangeTest,
  caller: string,
  path: Keys,
  advice?: string,
): boolean {
  const kind = classify(value);
  if (kind === 'orm-row') throw refuseOrmRow(caller, 'INVALID_SOURCE', path);
  if (!hasVisibleFields(value) || !holdsChange(value, wouldChange)) return false;
  if (kind === 'behaviour-instance')
    throw refusal(describeLoss(caller, advice), 'INVALID_SOURCE', path);
  return true;
}

/**
 * False for an instance that is a single value, here as in the types: it has `toJSON`, or methods
 * and hidden state.
 */
function hasVisibleFields(value: unknown): value is Fields {
  const kind = classify(value);
  if (kind !== 'behaviour-instance') {
    return kind === 'plain' || kind === 'array' || kind === 'data-instance';
  }
  const instance = value as Fields;
  if (hasJsonForm(instance)) return false;
  if (Object.keys(instance).length > 0) return true;
  const members = [...listPublicMembers(instance)];
  return !members.some(([key, member]) => key !== 'constructor' && isMethod(member));
}

function holdsChange(root: Fields, wouldChange: ChangeTest): boolean {
  const found = new Set([root]);
  for (const holder of found) {
    for (const [key, value] of listFields(holder)) {
      if (wouldChange(key, value)) return true;
      // A getter may make a new instance each time it is read, and the search would never end.
      const isComputed = !Object.hasOwn(holder, key) && classify(value) === 'behaviour-instance';
      if (isObject(value) && !isComputed && hasVisibleFields(value)) found.add(value);
    }
  }
  return false;
}

function listFields(holder: Fields): [string | number, unknown][] {
  if (Array.isArray(holder)) return [...holder.entries()];
  if (classify(holder) !== 'behaviour-instance') return Object.entries(holder);
  const keys = [...listPublicMembers(holder).keys()].filter((key) => key !== 'constructor');
  return keys.map((key) => [key, tryRead(holder, key)]);
}

/** A getter that throws has no value that could change. */
function tryRead(instance: Fields, key: string): unknown {
  try {
    return instance[key];
  } catch {
    return undefined;
  }
}
