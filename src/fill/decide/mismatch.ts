import type { Type } from '../model/type.js';

/** Says why no rule can take one type to another. */
export function explainMismatch(from: Type, to: Type): string {
  if (from.isUnresolved || to.isUnresolved) return 'one of its types is not found';
  if (isUnionOfObjects(from) || isUnionOfObjects(to)) {
    return 'a union that holds an object does not fit: say which member becomes which, as createUnion does';
  }
  if (from.text !== to.text) return `the source is ${from.text}, and the target is ${to.text}`;
  if (from.held.length > 0) return `what the ${from.text} holds does not fit`;
  return `the source and the target are two types called ${from.text}`;
}

function isUnionOfObjects({ kind, members }: Type): boolean {
  return kind === 'union' && members.some((member) => member.kind === 'object');
}
