import type { OwnStep } from '../core/shape.js';
import type { ItemProgram } from './items.js';
import type { Key } from './operation.js';
import type { Program } from './program.js';

/** What the generator needs to write a step. Its code hands the unusual calls to `interpreted`. */
export type Blueprint = { readonly interpreted: OwnStep } & (
  | { readonly kind: 'converter'; readonly program: Program }
  | { readonly kind: 'each'; readonly program: ItemProgram }
  | { readonly kind: 'union'; readonly tag: Key; readonly branches: ReadonlyMap<unknown, OwnStep> }
);
