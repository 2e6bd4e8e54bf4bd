import type { Keys } from '../../core/issues.js';
import { type Fields, isPlainObject } from '../../util/objects.js';
import { copyMapping } from '../copy-mapping.js';
import { expectName, expectObject, malformed } from '../expect.js';
import { createPathCounter } from '../limits.js';
import { RULE_KEYWORDS, readRule } from './read-rule.js';
import type { SchemorferRule } from './rule.js';

/** Checks a Schemorfer map, and lists its rules in the order written. */
export function readMap(map: unknown): SchemorferRule[] {
  const file = expectObject(copyMapping(map), [], ['$map']);
  const countSteps = createPathCounter();
  const rules: SchemorferRule[] = [];

  const readObject = (object: Fields, above: readonly string[]): void => {
    for (const key of Object.keys(object)) {
      const to = [...above, key];
      const at: Keys = ['$map', ...to];
      if (RULE_KEYWORDS.includes(key)) {
        throw malformed('is a keyword, but stands among the fields of an object', at);
      }
      expectName(key, at);
      if (RULE_KEYWORDS.includes(`$${key}`) && !isPlainObject(object[key])) {
        throw malformed(`did you mean $${key}?`, at);
      }
      const node = expectObject(object[key], at);
      const isNestedObject = Object.keys(node).some((inner) => !inner.startsWith('$'));
      if (isNestedObject) readObject(node, to);
      else {
        countSteps(to.length, at);
        rules.push(readRule(node, to, countSteps));
      }
    }
  };

  readObject(expectObject(file.$map, ['$map']), []);
  return rules;
}
