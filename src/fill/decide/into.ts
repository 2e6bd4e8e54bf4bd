// Decides how a target is made: as a plain object, or by `into` as an instance.

import type { Reference } from '../model/code.js';
import type { Direction, Scope } from '../model/definition.js';
import type { Type } from '../model/type.js';
import { listDataFields, needsMethods } from './fields.js';
import { Undecided } from './undecided.js';

/** The class that `into` should make, if the target needs one. */
export function decideInto(
  target: Type,
  into: Direction['into'],
  scope: Scope,
): Reference | Undecided | undefined {
  if (into === 'given') return undefined;
  if (!target.class) {
    return needsMethods(target)
      ? new Undecided(`${target.text} has methods, and is no class`)
      : undefined;
  }
  const { name, isFreeToConstruct } = target.class;
  if (!isFreeToConstruct) return new Undecided(`the class ${name} cannot be made by new ${name}()`);
  if (into === 'outOfReach') {
    return new Undecided(`${name} is a class, and the options are not written at the call`);
  }
  return scope.nameClass(target) ?? new Undecided(`the class ${name} is not exported to this file`);
}

/** What keeps a nested converter from building `to` out of `from`. */
export function findObstacle(from: Type, to: Type, scope: Scope): Undecided | undefined {
  const into = decideInto(to, 'missing', scope);
  if (into instanceof Undecided) return into;
  // A value object, such as a decimal, would come out empty.
  if (to.class && !listDataFields(to).some(({ kind }) => kind === 'data')) {
    return new Undecided(`the class ${to.class.name} has no field that a rule can set`);
  }
  if (from.index && to.index) {
    return new Undecided(
      'both types take keys that they do not name, which a converter would drop',
    );
  }
  return undefined;
}
