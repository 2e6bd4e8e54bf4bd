import type { Blueprint } from '../blueprint.js';
import { printSource, type Source } from '../codegen/source.js';
import { functionName } from '../program.js';
import { writeConverter } from './write-converter.js';
import { writeEach } from './write-each.js';
import { writeUnion } from './write-union.js';

export function describeSource(blueprint: Blueprint): Source {
  const { kind, interpreted } = blueprint;
  switch (kind) {
    case 'converter':
      return {
        name: functionName(blueprint.program.plan),
        write: (scope) => writeConverter(blueprint.program, interpreted, scope),
      };
    case 'each':
      return {
        name: kind,
        write: (scope) => writeEach(blueprint.program, interpreted, scope),
        isUnique: true,
      };
    case 'union':
      return {
        name: kind,
        write: (scope) => writeUnion(blueprint.tag, blueprint.branches, interpreted, scope),
      };
  }
}

/** Prints the code that is generated for a step, or would be. */
export function printStep(blueprint: Blueprint): string {
  return printSource(describeSource(blueprint));
}
