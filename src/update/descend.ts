// Which steps an update enters. Any other gives its value whole.

import { unchanged } from '../converter/helpers/unchanged.js';
import type { Plan } from '../core/plan.js';
import { findBranch, getShape, type OwnStep, type Shape } from '../core/shape.js';
import { listChildren } from '../core/walk.js';
import { isObject, readKey } from '../util/objects.js';

/** The rules that make the parts of a value, and their context. */
export type Inside = { readonly ctx: unknown } & (
  | { readonly kind: 'converter'; readonly plan: Plan }
  /** With no step, the parts are moved as they are. */
  | { readonly kind: 'parts'; readonly step: OwnStep | undefined }
);

/** Finds what converts the parts of a wire value, which is an object or a list. */
export function findInside(
  step: OwnStep | undefined,
  wire: unknown,
  ctx: unknown,
): Inside | undefined {
  if (!step || step === unchanged) return { kind: 'parts', step: undefined, ctx };
  const shape = getShape(step);
  switch (shape?.kind) {
    case 'converter':
      return { kind: 'converter', plan: shape.plan, ctx };
    case 'each':
    case 'record':
      return { kind: 'parts', step: shape.step, ctx };
    case 'withDefault':
    case 'orElse':
      return findInside(undefined, wire, ctx);
    case 'optional':
    case 'nullable':
    case 'nullAsUndefined':
      return findInside(shape.step, wire, ctx);
    case 'withContext':
      return findInside(shape.step, wire, shape.toContext(isObject(ctx) ? ctx : undefined));
    case 'lazy':
      return findInside(shape.resolve(), wire, ctx);
    case 'union': {
      const branch = findBranch(shape, readKey(wire, shape.tag));
      return branch && findInside(branch, wire, ctx);
    }
    case 'sequence': {
      const [part] = listEntered(shape);
      return part && findInside(part, wire, ctx);
    }
    case 'check':
    case 'enum':
    case 'through':
    case 'merge':
    case 'validated':
    case 'schema':
    case undefined:
      return undefined;
  }
}

/** The steps inside one that `findInside` may come to, for a time when there is no value. */
export function listEntered(shape: Shape): readonly OwnStep[] {
  switch (shape.kind) {
    case 'converter':
    case 'each':
    case 'record':
    case 'optional':
    case 'nullable':
    case 'nullAsUndefined':
    case 'withContext':
    case 'lazy':
    case 'union':
      return listChildren(shape);
    case 'sequence': {
      const working = shape.parts.filter((part) => !leavesObjectsAlone(part));
      if (working.length === 0) return [unchanged];
      return working.length === 1 ? working : [];
    }
    case 'withDefault':
    case 'orElse':
    case 'check':
    case 'enum':
    case 'through':
    case 'merge':
    case 'validated':
    case 'schema':
      return [];
  }
}

/** Whether a step at most fills an absent value. */
export function leavesObjectsAlone(step: OwnStep): boolean {
  const kind = getShape(step)?.kind;
  return step === unchanged || kind === 'withDefault' || kind === 'orElse';
}
