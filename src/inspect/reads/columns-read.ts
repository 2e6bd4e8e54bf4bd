import { type OwnStep, shapeOf } from '../../core/shape.js';
import type { Link } from '../link.js';
import { linksOf } from '../links-of.js';
import { formatPlace } from '../place.js';
import { headOf } from './head-of.js';

/** A key that the rules read, with the keys that they read below it. */
export interface Read {
  /** The rules make no allowance for it to be absent. */
  needed: boolean;
  /** Some rule allows for it to be absent. */
  optional: boolean;
  readonly below: Map<string, Read>;
}

export interface ColumnsRead {
  readonly reads: Map<string, Read>;
  /** Some function is given the whole record, so more may be read than the rules show. */
  readonly hidden: boolean;
  /** A validator sees the record first, and is the judge of what may be absent. */
  readonly validated: boolean;
}

/** What a mapping reads of a record, as far as its rules show. */
export function columnsRead(step: OwnStep): ColumnsRead {
  const head = headOf(step);
  const shape = shapeOf(head);
  const links = shape && linksIn(head);
  const validated = shape?.kind === 'schema' || (shape?.kind === 'validated' && !!shape.input);
  const defaulted = (links ?? []).flatMap(({ kind, target }) =>
    kind === 'default' && target ? formatPlace(target) : [],
  );
  const reads = new Map<string, Read>();
  for (const { kind, sources, target, when } of links ?? []) {
    for (const place of sources) {
      const excused = validated || kind === 'ignore' || (!!target && defaulted.includes(formatPlace(target)));
      let level = reads;
      for (const hop of place.slice(1)) {
        if (hop.kind !== 'key') break;
        // A parent that may be absent does not excuse the keys below it, once it is there.
        const optional = excused || !!hop.optional;
        const read = level.get(`${hop.key}`) ?? { needed: false, optional: false, below: new Map() };
        level.set(`${hop.key}`, read);
        read.needed ||= !optional && !when.length;
        read.optional ||= optional;
        level = read.below;
      }
    }
  }
  const hidden =
    head !== step ||
    !links ||
    links.some(({ when, sources }) => when.length || sources.some((place) => place.length < 2));
  return { reads, hidden, validated };
}

/** A mapping that is too large to walk, as with a `lazy` that has no end, counts as a function. */
function linksIn(step: unknown): Link[] | undefined {
  try {
    return linksOf(step);
  } catch {
    return undefined;
  }
}
