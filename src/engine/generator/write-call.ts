import { writeMember } from '../codegen/syntax.js';
import type { FilterOperation, MapOperation } from '../loop/stage.js';

/** A constant of a generated loop, and the expression that gives it. */
export type Callback = readonly [name: string, value: string];

/** A key is read in place. For an absent item the callback is still called, to throw its error. */
export function writeCall({ key }: MapOperation | FilterOperation, name: string): string {
  const call = `${name}(item, ctx, index)`;
  if (key === undefined) return call;
  return `(item == null ? ${call} : ${writeMember('item', key)})`;
}
