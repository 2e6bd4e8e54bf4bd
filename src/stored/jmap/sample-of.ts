import type { Field } from './read-fields.js';

/** An object with every field of a tree. An array whose items are described has one item. */
export function sampleOf(fields: readonly Field[]): Record<string, unknown> {
  return Object.fromEntries(fields.map((field) => [field.name, sampleValue(field)]));
}

function sampleValue({ type, children }: Field): unknown {
  if (type === 'Object') return sampleOf(children);
  if (type === 'Array') return children.length ? [sampleOf(children)] : [];
  return { String: '', Number: 0, Boolean: false }[type];
}
