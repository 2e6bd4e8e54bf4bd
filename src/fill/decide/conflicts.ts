// What the user has written already that speaks against a rule, or makes one needless.

import { keysOverlap } from '../../core/path.js';
import type { Keys, Way } from '../model/definition.js';
import type { Filling } from '../model/filling.js';
import { spellPath } from '../model/paths.js';
import type { Type } from '../model/type.js';
import { directionOf } from './direction.js';
import { isLabel } from './fields.js';
import type { Match } from './find-source.js';
import type { OpenField } from './open-fields.js';

export function findConflict(open: OpenField, match: Match, filling: Filling): string | undefined {
  const source = spellPath(match.keys);
  if (isIgnored(match.keys, filling, 'forward')) return `its source, ${source}, is named in ignore`;
  if (directionOf(filling, 'forward').excepted.includes(`${open.keys[0]}`)) {
    return 'it is named in except';
  }
  if (findDefault(open.keys, filling, 'forward')) {
    return `it has a default, which may be meant to overrule ${source}: copy that, or ignore it`;
  }
  return filling.definition.isPair ? findConflictBack(open, match, filling) : undefined;
}

function findConflictBack(open: OpenField, match: Match, filling: Filling): string | undefined {
  const source = spellPath(match.keys);
  if (directionOf(filling, 'reverse').ruled.some((path) => keysOverlap(path, match.keys))) {
    return `${source} has a rule already, so this one would go one way`;
  }
  if (isIgnored(open.keys, filling, 'reverse')) return 'it is named in reverse.ignore';
  if (findDefault(match.keys, filling, 'reverse')) {
    return `${source} has a default for the way back`;
  }
  if (open.field.kind === 'setter') return 'it has no getter, so there is no way back';
  if (match.field.kind === 'getter' && filling.from.type.class) {
    return `${source} has no setter, so there is no way back`;
  }
  return undefined;
}

export function isOverruledOnPurpose(open: OpenField, match: Match, filling: Filling): boolean {
  return hasWholeDefault(open, filling, 'forward') && isIgnored(match.keys, filling, 'forward');
}

export function needsRule(open: OpenField, filling: Filling, way: Way): boolean {
  const isOptionalLabel = isLabel(open.field.key) && open.field.isOptional;
  return !isOptionalLabel && !hasWholeDefault(open, filling, way);
}

function isIgnored([key = '']: Keys, filling: Filling, way: Way): boolean {
  return directionOf(filling, way).ignored.includes(key);
}

function findDefault([key = '', ...deeper]: Keys, filling: Filling, way: Way): Type | undefined {
  const top = directionOf(filling, way).defaults.get(key);
  return deeper.reduce((parent, inner) => parent?.fields.get(inner)?.slot.type, top);
}

/** A default may give only a part of an object. */
function hasWholeDefault({ keys, field }: OpenField, filling: Filling, way: Way): boolean {
  const given = findDefault(keys, filling, way);
  return given !== undefined && (given.kind !== 'object' || given.isAssignableTo(field.slot.type));
}
