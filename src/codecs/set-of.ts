import { each } from '../converter/helpers/each.js';
import type { AsyncPair, Pair } from '../converter/types/pair.js';
import type { Issue } from '../core/error.js';
import { refusalWith } from '../core/issues.js';
import type { Run } from '../core/run.js';
import { namedPair } from './named-pair.js';
import {
  type AwaitablePair,
  identity,
  listContents,
  readInnerPair,
  wrapStep,
} from './wrap-step.js';

function toSet(items: unknown[], _input: unknown, run: Run | undefined): Set<unknown> {
  const set = new Set<unknown>();
  const issues: Issue[] = [];
  for (const [index, item] of items.entries()) {
    const isRepeated = set.has(item);
    if (isRepeated || Object.is(item, -0)) {
      const message = isRepeated
        ? 'repeats an earlier item'
        : 'is a negative zero, which a Set cannot hold';
      issues.push({
        type: 'FIELD_CONVERSION',
        message,
        path: [index],
        sourcePath: [index],
        cause: undefined,
      });
      if (!run?.collection || issues.length === run.maxIssues) break;
    }
    set.add(item);
  }
  if (issues.length > 0) throw refusalWith(issues);
  return set;
}

/**
 * An array, and a `Set` of its items, each through a pair if one is given. An item that the `Set`
 * would swallow is refused.
 *
 * That is `-0`, which a `Set` turns into `0`, or an item that repeats another once all are
 * converted. It compares as a `Set` does, so two objects with equal contents are two items. In
 * reverse, it also takes an Immer draft, and a collection of Vue or MobX.
 *
 * @example
 * ```ts
 * import { integerText, setOf } from 'mapwright/codecs';
 *
 * setOf(integerText)(['1', '2']).has(2); // => true
 * ```
 */
export function setOf<Item>(): Pair<Item[], Set<Item>>;
export function setOf<Wire, Domain, Ctx = undefined>(
  item: Pair<Wire, Domain, Ctx>,
): Pair<Wire[], Set<Domain>, Ctx>;
export function setOf<Wire, Domain, Ctx = undefined>(
  item: AsyncPair<Wire, Domain, Ctx>,
): AwaitablePair<Wire[], Set<Domain>, Ctx>;
export function setOf(...args: unknown[]): unknown {
  const { forward, reverse } = readInnerPair(args, 'setOf');
  return namedPair(
    'setOf',
    wrapStep(identity, each(forward), toSet),
    wrapStep((set) => listContents(set, 'Set'), each(reverse), identity),
  );
}
