import { assertOptions } from '../core/assert-options.js';
import { definitionError, describeKind, type Keys, wrongKind } from '../core/issues.js';
import { formatPath } from '../core/path.js';
import { type Plan, type PlanRule, takesWholeSource } from '../core/plan.js';
import type { Shape } from '../core/shape.js';
import { isLenient } from '../core/walk.js';
import type { Fields } from '../util/objects.js';
import { takesNothing } from '../util/parameters.js';
import { joinTrees, type KeyTree, treeAt } from './key-tree.js';
import { lookUp, refuseQuery, toName } from './names.js';
import { listPaths, outlineStep } from './outline.js';
import { type Projected, project } from './project.js';
import { checkShapes, readConverter } from './read-converter.js';
import { requireBeforehand } from './require-selected.js';
import type { AnyWay, OneWay } from './types/direction.js';
import type { ProjectorOf } from './types/projection.js';

/** Clients choose the lists, so only the latest are kept. */
const MAX_KEPT = 100;

/**
 * Gives a function from the names of some fields to the source keys that a query must select, and
 * the converter for its rows. It takes the converter from the stored data to the API.
 *
 * An empty list of names is an error. The latest 100 lists are kept, so a projection is cheap to
 * ask for again. A `?.` parent of the target is absent if none of the named fields in it has a
 * value. If its default is `null`, its other fields are selected too, to tell whether it is there.
 *
 * @example
 * ```ts
 * import { projectionOf } from 'mapwright/query';
 * import { createConverter } from 'mapwright/strict';
 *
 * const present = createConverter<{ id: number; addrCity: string }>()(({ copy, field }) => [
 *   copy('id'),
 *   field('address.city', 'addrCity'),
 * ]);
 * const { select, convert } = projectionOf(present)(['address.city']);
 * select; // => { addrCity: true }
 * convert({ addrCity: 'Oslo' }); // => { address: { city: 'Oslo' } }
 * ```
 */
export function projectionOf<Way extends AnyWay, Sparse extends boolean = false>(
  converter: Way & NoInfer<OneWay<Way>>,
  options?: { readonly sparse?: Sparse | undefined },
): ProjectorOf<Way, Sparse>;
export function projectionOf(converter: unknown, options: unknown = {}): unknown {
  const step = readConverter(converter, 'projectionOf');
  const sparse = readSparse(options);
  checkShapes(step, assertNamesItsSources);
  const outline = outlineStep(step);
  if (!outline) throw refuseWholeRow('the validator', 'validate what the projection gives');
  const paths = new Map(listPaths(outline).map((path) => [toName(path), path]));
  const mayGoOn = !sparse && isLenient(step);

  const make = (wanted: KeyTree): Projected => {
    const { select, convert } = project(outline, wanted, sparse);
    return Object.freeze({
      select,
      convert: mayGoOn ? requireBeforehand(convert, select) : convert,
    });
  };
  const findKept = keepLatest(paths, make);
  let whole: Projected | undefined;
  return (names: unknown): Projected => {
    if (names !== undefined) return findKept(readNames(names));
    whole ??= make(true);
    return whole;
  };
}

function readSparse(options: unknown): boolean {
  assertOptions(options, ['sparse'], 'projectionOf');
  const { sparse = false } = options as Fields;
  if (typeof sparse !== 'boolean') throw wrongKind('a boolean as sparse', sparse, 'INVALID_FIELD');
  return sparse;
}

function readNames(names: unknown): readonly unknown[] {
  if (!Array.isArray(names))
    throw refuseQuery(`expected a list of names, but got ${describeKind(names)}`);
  if (names.length === 0) throw refuseQuery('expected the name of at least one field');
  return names;
}

/** Two lists with the same names share a projection, whatever their order. */
function keepLatest(
  paths: ReadonlyMap<string, Keys>,
  make: (wanted: KeyTree) => Projected,
): (names: readonly unknown[]) => Projected {
  const bits = new Map([...paths.keys()].map((name, index) => [name, 1n << BigInt(index)]));
  const kept = new Map<bigint, Projected>();
  return (names) => {
    let set = 0n;
    for (const name of names) set |= lookUp(bits, name);
    const projected =
      kept.get(set) ??
      make(joinTrees([...new Set(names)].map((name) => treeAt(lookUp(paths, name)))));
    kept.delete(set);
    kept.set(set, projected);
    if (kept.size > MAX_KEPT) kept.delete(kept.keys().next().value as bigint);
    return projected;
  };
}

/** What is given the whole row may read a column that was not selected, and pass in silence. */
function assertNamesItsSources(shape: Shape, place: string): void {
  if (shape.kind !== 'converter') return;
  for (const rule of shape.plan.rules) assertRule(rule, place);
  assertInto(shape.plan, place);
}

function assertRule(rule: PlanRule, place: string): void {
  switch (rule.kind) {
    case 'field':
      if (!takesWholeSource(rule)) return;
      throw refuseWholeRow(
        `the rule for ${formatPath(rule.to)}${place}`,
        'list its sources, or [] for none',
      );
    case 'pre':
    case 'obj':
    case 'when':
    case 'post':
    case 'add':
      throw refuseWholeRow(
        `the ${rule.kind} rule${place}`,
        'keep it in a definition that includes this one',
      );
    case 'ignore':
    case 'skip':
      return;
    default:
      rule satisfies never;
  }
}

function assertInto({ into }: Plan, place: string): void {
  if (into && !takesNothing(into)) throw refuseWholeRow(`into${place}`, 'give it no parameter');
}

function refuseWholeRow(what: string, fix: string): Error {
  return definitionError(`projectionOf cannot tell what ${what} reads: ${fix}`);
}
