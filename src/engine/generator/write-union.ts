import type { OwnStep } from '../../core/shape.js';
import type { Scope } from '../codegen/scope.js';
import { writeLiteral, writeMember } from '../codegen/syntax.js';
import type { Key } from '../operation.js';

/** Each branch gets a call site of its own, which V8 can inline. */
export function writeUnion(
  tag: Key,
  branches: ReadonlyMap<unknown, OwnStep>,
  interpreted: OwnStep,
  scope: Scope,
): string {
  const tagged = [...branches].filter(([constant]) => constant !== undefined);
  const cases = tagged.map(([constant, step]) => {
    const label =
      typeof constant === 'string' ? writeLiteral(constant) : scope.bind('tag', constant);
    const branch = scope.bind(`${constant}Branch`, step);
    return `case ${label}: return ${branch}(from, ctx, undefined, run);`;
  });
  return `
    return function union(from, ctx, extra, run) {
      if (typeof from === 'object' && from !== null) {
        switch (${writeMember('from', tag)}) {
          ${cases.join('\n')}
        }
      }
      return ${scope.bind('interpret', interpreted)}(from, ctx, extra, run);
    };`;
}
