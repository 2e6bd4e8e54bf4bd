import type { Keys } from '../../core/issues.js';
import { type Fields, isPlainObject } from '../../util/objects.js';
import { expectName, expectObject, malformed } from '../expect.js';
import { stepCounter } from '../limits.js';
import { snapshot } from '../snapshot.js';
import { KEYWORDS, readRule } from './read-rule.js';
import type { Rule } from './rule.js';

/** Checks a Schemorfer map, and lists its rules in the order written. */
export function readMap(map: unknown): Rule[] {
  const file = expectObject(snapshot(map), [], ['$map']);
  const count = stepCounter();
  const rules: Rule[] = [];

  const enter = (object: Fields, above: readonly string[]): void => {
    for (const key of Object.keys(object)) {
      const to = [...above, key];
      const at: Keys = ['$map', ...to];
      if (KEYWORDS.includes(key))
        throw malformed('is a keyword, but stands among the fields of an object', at);
      expectName(key, at);
      if (KEYWORDS.includes(`$${key}`) && !isPlainObject(object[key]))
        throw malformed(`did you mean $${key}?`, at);
      const node = expectObject(object[key], at);
      if (Object.keys(node).some((inner) => !inner.startsWith('$'))) enter(node, to);
      else {
        count(to.length, at);
        rules.push(readRule(node, to, count));
      }
    }
  };

  enter(expectObject(file.$map, ['$map']), []);
  return rules;
}
