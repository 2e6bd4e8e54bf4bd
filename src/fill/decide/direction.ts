import type { Direction, Way } from '../model/definition.js';
import type { Filling } from '../model/filling.js';
import type { Type } from '../model/type.js';

const UNWRITTEN: Direction = {
  ruled: [],
  ignored: [],
  excepted: [],
  defaults: new Map(),
  requiredFields: [],
  into: 'missing',
};

/** What the user has written for a direction. For a new nested converter, that is nothing. */
export function directionOf({ isNested, definition }: Filling, way: Way): Direction {
  return isNested ? UNWRITTEN : definition.ways[way];
}

export function targetOf({ from, to }: Filling, way: Way): Type {
  return way === 'forward' ? to.type : from.type;
}
