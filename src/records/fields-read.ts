import { getShape, type OwnStep } from '../core/shape.js';
import { formatDataPath } from '../inspect/data-path.js';
import type { Link } from '../inspect/link.js';
import { listLinks } from '../inspect/list-links.js';

/** A key that the rules read, with the keys that they read below it. */
export interface KeyRead {
  /** The rules make no allowance for it to be absent. */
  isNeeded: boolean;
  /** Some rule allows for it to be absent. */
  isOptional: boolean;
  readonly below: Map<string, KeyRead>;
}

/** What a mapping reads of a record, as far as its rules show. */
export interface FieldsRead {
  readonly keys: Map<string, KeyRead>;
  /** Some function is given the whole record, so more may be read than the rules show. */
  readonly mayReadMore: boolean;
  /** A validator sees the record first, and is the judge of what may be absent. */
  readonly isValidated: boolean;
}

/** `head` is the function within `step` that first converts a record, if that can be seen. */
export function findFieldsRead(step: OwnStep, head: OwnStep | undefined): FieldsRead {
  const shape = getShape(head);
  const links = shape && tryLinks(head);
  const isValidated = shape?.kind === 'schema' || (shape?.kind === 'validated' && !!shape.input);
  const keys = new Map<string, KeyRead>();
  if (!links) return { keys, mayReadMore: true, isValidated };

  const formatTarget = ({ target }: Link): string | undefined => target && formatDataPath(target);
  const defaulted = links.filter(({ kind }) => kind === 'default').map(formatTarget);
  for (const link of links) {
    const hasDefault = !!link.target && defaulted.includes(formatTarget(link));
    addReads(keys, link, isValidated || link.kind === 'ignore' || hasDefault);
  }
  return { keys, mayReadMore: head !== step || links.some(takesWholeRecord), isValidated };
}

function addReads(keys: Map<string, KeyRead>, { sources, when }: Link, isExcused: boolean): void {
  for (const source of sources) {
    let level = keys;
    for (const hop of source.slice(1)) {
      if (hop.kind !== 'key') break;
      // A parent that may be absent does not excuse the keys below it, once it is there.
      const isOptional = isExcused || !!hop.optional;
      const read = level.get(`${hop.key}`) ?? {
        isNeeded: false,
        isOptional: false,
        below: new Map(),
      };
      level.set(`${hop.key}`, read);
      read.isNeeded ||= !isOptional && when.length === 0;
      read.isOptional ||= isOptional;
      level = read.below;
    }
  }
}

function takesWholeRecord({ when, sources }: Link): boolean {
  return when.length > 0 || sources.some((source) => source.length < 2);
}

/** A mapping that is too large to walk, as with a `lazy` that has no end, counts as a function. */
function tryLinks(step: unknown): Link[] | undefined {
  try {
    return listLinks(step);
  } catch {
    return undefined;
  }
}
