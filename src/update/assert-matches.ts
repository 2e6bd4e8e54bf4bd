import { definitionError, formatKeys, type Keys } from '../core/issues.js';
import { getShape, type OwnStep, type Shape } from '../core/shape.js';
import { someStep } from '../core/walk.js';
import { listEntered } from './descend.js';
import { findChild, type Layout, type ObjectLayout } from './layout.js';
import type { Matches } from './matches.js';
import { handsValueOn, listUsesAt, type Use } from './wire-side.js';

/** Refuses a `match` that would do nothing, or would pair an item with the wrong stored one. */
export function assertMatches(layouts: readonly Layout[], matches: Matches, path: Keys = []): void {
  const objects = layouts.flatMap(listObjects);
  for (const [key, inner] of matches.below) {
    const refuse = (reason: string): never => {
      throw definitionError(`match cannot go by ${formatKeys([...path, key])}: ${reason}`);
    };
    const readers = objects.filter(
      ({ forward }) => forward.isUsedWhole || listUsesAt(forward.uses, key).length > 0,
    );
    if (readers.length === 0) refuse('no forward rule reads it');
    const reads = readers.flatMap(({ forward }) => listUsesAt(forward.uses, key));
    if (reads.length > 0 && reads.every(rebuildsItems)) {
      refuse('its step gives its value whole, so no item could keep anything: use each by itself');
    }
    for (const { forward, reverse } of inner.itemKey === undefined ? [] : readers) {
      const isEntered = listUsesAt(forward.uses, key).some(keepsPositions);
      if (isEntered && !listUsesAt(reverse.uses, key).some(keepsPositions)) {
        refuse('reverse must write it item by item: use each, in a rule that goes both ways');
      }
    }
    const children = readers.map((layout) => findChild(layout, key));
    assertMatches(children, inner, [...path, key]);
  }
}

function listObjects(layout: Layout): ObjectLayout[] {
  if (layout.kind === 'object') return [layout];
  if (layout.kind !== 'union') return listObjects(layout.item());
  // `undefined` also leads to a fallback.
  return [...layout.knownTags, undefined]
    .map(layout.member)
    .filter((member) => member.kind !== 'object' || member.forward.plans.length > 0)
    .flatMap(listObjects);
}

/** Whether the item at each position of the wire's list is the one at that of the stored list. */
function keepsPositions({ keys, step, withholds }: Use): boolean {
  if (keys.length > 0 || withholds === 'always') return false;
  return !step || isItemByItem(step);
}

function isItemByItem(step: OwnStep): boolean {
  if (handsValueOn(step)) return true;
  const shape = getShape(step);
  if (!shape || ['converter', 'record', 'union'].includes(shape.kind)) return false;
  return shape.kind === 'each' || listEntered(shape).some(isItemByItem);
}

/** Whether a step holds a converter that an update does not reach, as behind a `check`. */
function rebuildsItems({ keys, step }: Use): boolean {
  const isConverter = (shape: Shape | undefined): boolean => shape?.kind === 'converter';
  return (
    keys.length === 0 && someStep(step, isConverter) && !someStep(step, isConverter, listEntered)
  );
}
