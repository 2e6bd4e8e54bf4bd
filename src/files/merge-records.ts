import { optionError, refusal, wrongKind } from '../core/issues.js';
import { addIndex } from '../core/item-error.js';
import { openSource } from '../core/sources.js';
import { type Fields, getOwn, isPlainObject, MAX_DEPTH, setOwn } from '../util/objects.js';
import { isSameValue } from './is-same-value.js';

export const CONFLICTS = ['error', 'overwrite', 'merge', 'suffix'] as const;

export interface MergeOptions {
  /**
   * What two different values at one path give: an error (the default), the later (`'overwrite'`),
   * a list of both (`'merge'`), or the later under the key with `_2`, `_3` and so on (`'suffix'`).
   */
  readonly conflict?: (typeof CONFLICTS)[number] | undefined;
}

/**
 * Joins several documents into one, through nested objects. The documents are not changed.
 *
 * @example
 * ```ts
 * import { mergeRecords } from 'mapwright/files';
 *
 * mergeRecords([{ db: { host: 'a' } }, { db: { port: 5432 } }]); // => { db: { host: 'a', port: 5432 } }
 * ```
 */
export function mergeRecords(
  records: AsyncIterable<unknown>,
  options?: MergeOptions,
): Promise<Record<string, unknown>>;
export function mergeRecords(
  records: Iterable<unknown>,
  options?: MergeOptions,
): Record<string, unknown>;
export function mergeRecords(records: unknown, options?: MergeOptions): unknown {
  const source = openSource(records);
  const { add, whole } = createMerger(options);
  let index = 0;
  const take = (record: unknown): void => {
    try {
      add(record);
      index++;
    } catch (error) {
      throw addIndex(error, index);
    }
  };
  if (source.async) {
    return (async () => {
      for await (const record of source.items) take(record);
      return whole();
    })();
  }
  for (const record of source.items) take(record);
  return whole();
}

/** Joins documents one by one. One that is refused changes nothing. */
export function createMerger({ conflict = 'error' }: MergeOptions = {}): {
  add(record: unknown): void;
  whole(): Fields;
} {
  if (!CONFLICTS.includes(conflict))
    throw optionError(
      (spell) => `${spell.option('conflict')} must be one of ${CONFLICTS.join(', ')}`,
    );
  const whole: Fields = {};
  /**
   * The objects and lists made here. Any other belongs to a document, and is copied before it is
   * added to.
   */
  const own = new WeakSet<object>();
  const owned = <T extends object>(value: T, copy: () => T): T => {
    const mine = own.has(value) ? value : copy();
    own.add(mine);
    return mine;
  };

  const join = (target: Fields, part: Fields): void => {
    for (const [key, value] of Object.entries(part)) {
      const old = getOwn(target, key);
      if (value === undefined) continue;
      if (isPlainObject(old) && isPlainObject(value)) {
        const inner = owned(old, () => ({ ...old }));
        setOwn(target, key, inner);
        join(inner, value);
      } else if (old === undefined || conflict === 'overwrite') setOwn(target, key, value);
      else if (isSameValue(old, value)) continue;
      else if (conflict === 'merge') {
        const first = Array.isArray(old) ? old : [old];
        const list: unknown[] = owned(first, () => [...first]);
        for (const item of Array.isArray(value) ? value : [value]) list.push(item);
        setOwn(target, key, list);
      } else {
        let number = 2;
        while (Object.hasOwn(target, `${key}_${number}`) || Object.hasOwn(part, `${key}_${number}`))
          number++;
        target[`${key}_${number}`] = value;
      }
    }
  };

  const check = (target: Fields, part: Fields, path: string[]): void => {
    if (path.length > MAX_DEPTH)
      throw refusal(
        `a cycle, or more than ${MAX_DEPTH} levels`,
        'INVALID_SOURCE',
        path.slice(0, 10),
      );
    for (const [key, value] of Object.entries(part)) {
      const old = getOwn(target, key);
      if (isPlainObject(old) && isPlainObject(value)) check(old, value, [...path, key]);
      else if (
        conflict === 'error' &&
        old !== undefined &&
        value !== undefined &&
        !isSameValue(old, value)
      ) {
        throw optionError(
          (spell) =>
            'an earlier document has another value here: ' +
            `set ${spell.option('conflict')} to overwrite, merge or suffix`,
          'VALIDATION',
          [...path, key],
        );
      }
    }
  };

  return {
    add(record) {
      if (!isPlainObject(record)) throw wrongKind('an object to merge', record, 'INVALID_SOURCE');
      check(whole, record, []);
      join(whole, record);
    },
    whole: () => whole,
  };
}
