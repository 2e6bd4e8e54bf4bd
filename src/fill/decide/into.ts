// Decides how a target is made: as a plain object, or by `into` as an instance.

import type { Reference } from '../model/code.js';
import type { Direction, Scope } from '../model/definition.js';
import type { Type } from '../model/type.js';
import { needsMethods } from './fields.js';
import { Undecided } from './undecided.js';

/** The class that `into` should make, if the target needs one. */
export function decideInto(
  target: Type,
  into: Direction['into'],
  scope: Scope,
): Reference | Undecided | undefined {
  if (into === 'given') return undefined;
  if (!target.class) return findNeedOfInstance(target);
  const { name, isFreeToConstruct } = target.class;
  if (!isFreeToConstruct) return new Undecided(`the class ${name} cannot be made by new ${name}()`);
  if (into === 'outOfReach') {
    return new Undecided(`${name} is a class, and the options are not written at the call`);
  }
  return scope.nameClass(target) ?? new Undecided(`the class ${name} is not exported to this file`);
}

function findNeedOfInstance(target: Type): Undecided | undefined {
  const [part] = target.classes;
  if (part) {
    return new Undecided(`the type is the class ${part.name} and more, which no constructor makes`);
  }
  return needsMethods(target)
    ? new Undecided(`${target.text} has methods, and is no class`)
    : undefined;
}
