import { definitionError, describeKind, type Keys, placeIssues } from '../core/issues.js';
import { allRules } from '../core/plan.js';
import { attempt } from '../core/rethrow.js';
import { asOwn, isAsync, type Shape } from '../core/shape.js';
import { applyWhenReady } from '../engine/and-then.js';
import { isDate } from '../util/brands.js';
import { isObject, isPlainObject } from '../util/objects.js';
import { listOffered, type Offered } from './list-offered.js';
import { lookUp, refuseQuery, toName } from './names.js';
import { checkShapes, readConverter } from './read-converter.js';
import type { AnyWay, OneWay } from './types/direction.js';
import type { FieldsOf } from './types/fields.js';

/**
 * Translates the names and values of single fields between an API and its stored data, for sorting,
 * filters and constraint errors. It takes the converter from the stored data to the API.
 *
 * @example
 * ```ts
 * import { fieldsOf } from 'mapwright/query';
 * import { createPair } from 'mapwright/strict';
 *
 * const place = createPair<{ address: { city: string } }, { addrCity: string }>()(({ field }) => [
 *   field('addrCity', 'address.city'),
 * ]);
 * fieldsOf(place.reverse).sourceOf('address.city'); // => ['addrCity']
 * ```
 */
export function fieldsOf<Way extends AnyWay>(converter: Way & NoInfer<OneWay<Way>>): FieldsOf<Way>;
export function fieldsOf(converter: unknown): unknown {
  const step = readConverter(converter, 'fieldsOf');
  checkShapes(step, assertHidesNothing);
  const fields = new Map(listOffered(step).map((field) => [toName(field.target), field]));
  const namesBySource = new Map<string, string>();
  for (const [name, { source }] of fields) {
    if (!namesBySource.has(toName(source))) namesBySource.set(toName(source), name);
  }
  const toSource = (name: unknown, value: unknown, ctx?: unknown): unknown =>
    convertValue(lookUp(fields, name), value, ctx);
  const toSourceLater = async (...values: Parameters<typeof toSource>): Promise<unknown> =>
    toSource(...values);
  return {
    names: Object.freeze([...fields.keys()]),
    sourceOf: (name: unknown): Keys => [...lookUp(fields, name).source],
    toSource: isAsync(step) ? toSourceLater : toSource,
    targetOf: (path: string | Keys): string | undefined => namesBySource.get(toName([path].flat())),
  };
}

function assertHidesNothing(shape: Shape, place: string): void {
  const hider = findHider(shape);
  if (!hider) return;
  throw definitionError(
    `fieldsOf cannot tell which fields ${hider}${place} hides: give it a converter without that`,
  );
}

function findHider(shape: Shape): string | undefined {
  if (shape.kind === 'validated') return shape.output ? 'the output validator' : undefined;
  if (shape.kind !== 'converter') return undefined;
  if (shape.plan.mergeStrategy) return 'the mergeStrategy';
  return allRules(shape.plan.rules).some(({ kind }) => kind === 'post')
    ? 'the post rule'
    : undefined;
}

function convertValue({ target, toSource }: Offered, value: unknown, ctx: unknown): unknown {
  // An ORM reads an object as an operator, and `undefined` as no condition at all.
  if (value === undefined || isObject(value) || typeof value === 'function') {
    throw refuseQuery(`expected a single value, but got ${describeKind(value)}`, target);
  }
  const stored = attempt(
    undefined,
    () => asOwn(toSource)(value, ctx),
    (thrown) => {
      const [issue] = placeIssues(thrown, 'VALIDATION', [], []);
      throw refuseQuery(issue?.message ?? 'is refused', target, issue?.cause);
    },
  );
  return applyWhenReady(stored, (result) => {
    if (isComparable(result)) return result;
    throw refuseQuery('gives no single value to compare with', target);
  });
}

/** A step may make an operator of text, as by parsing JSON, or nonsense of a value it never met. */
function isComparable(value: unknown): boolean {
  if (isPlainObject(value) || Array.isArray(value)) return false;
  return !Number.isNaN(isDate(value) ? value.getTime() : value);
}
