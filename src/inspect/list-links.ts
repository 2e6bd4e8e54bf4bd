import { match, P } from 'ts-pattern';
import { unchanged } from '../converter/helpers/unchanged.js';
import { definitionError } from '../core/issues.js';
import { getShape, type Shape, type UnionShape } from '../core/shape.js';
import { chain } from './chain.js';
import { type DataPath, formatKey, keyPlace, marked, ROOT } from './data-path.js';
import { either, type Link, linkOf, nested } from './link.js';
import { namesOf, planLinks } from './plan-links.js';

const MAX_NESTING = 200;
const MAX_STEPS = 100_000;

const OPTIONAL = /* @__PURE__ */ marked(ROOT, 0, { optional: true });
const NULLABLE = /* @__PURE__ */ marked(ROOT, 0, { nullable: true });
const OPTIONAL_OR_NULL = /* @__PURE__ */ marked(ROOT, 0, { optional: true, nullable: true });

/** Walks a step and all the steps inside it, and gives a link for each rule. It calls no rule. */
export function listLinks(root: unknown): Link[] {
  const open = new Set<Shape>();
  let steps = 0;
  const walk = (step: unknown): Link[] => {
    if (++steps > MAX_STEPS) throw definitionError(`cannot explain more than ${MAX_STEPS} steps`);
    const shape = getShape(step);
    if (!shape) return [linkOf('function', ...namesOf(step))];
    if (open.has(shape))
      return [linkOf('recursion', ...(shape.kind === 'converter' ? namesOf(shape.plan) : []))];
    if (open.size === MAX_NESTING) {
      throw definitionError(
        `cannot explain steps nested more than ${MAX_NESTING} deep: does a lazy make a new converter each time?`,
      );
    }
    open.add(shape);
    const links = shapeLinks(shape, walk);
    open.delete(shape);
    return links;
  };
  return walk(root);
}

function shapeLinks(shape: Shape, walk: (step: unknown) => Link[]): Link[] {
  const inside = (step: unknown, place: DataPath, ...via: string[]): Link[] =>
    nested(walk(step), place, place, ...via);
  return match(shape)
    .returnType<Link[]>()
    .with({ kind: 'converter' }, ({ plan }) => planLinks(plan, walk))
    .with({ kind: P.union('each', 'record') }, ({ kind, step }) =>
      inside(step, [...ROOT, { kind }], kind),
    )
    .with({ kind: P.union('optional', 'nullable') }, ({ kind, step }) =>
      inside(step, marked(ROOT, 0, { [kind]: true }), kind),
    )
    .with({ kind: 'nullAsUndefined' }, ({ kind, step, nullIn }) => {
      const links = step === unchanged ? [linkOf('copy')] : walk(step);
      return nullIn === 'source'
        ? nested(links, OPTIONAL, OPTIONAL_OR_NULL, kind)
        : nested(links, NULLABLE, OPTIONAL, kind);
    })
    .with({ kind: 'orElse' }, ({ kind }) => [
      { ...linkOf('copy', kind), sources: [OPTIONAL_OR_NULL] },
    ])
    .with({ kind: 'lazy' }, ({ resolve }) => walk(resolve()))
    .with({ kind: 'withDefault' }, ({ kind }) => [{ ...linkOf('copy', kind), sources: [OPTIONAL] }])
    .with({ kind: 'check' }, ({ message }) => [linkOf('copy', `check(${JSON.stringify(message)})`)])
    .with({ kind: 'enum' }, ({ fallback }) => [
      fallback === undefined ? linkOf('enum') : linkOf('enum', 'fallback'),
    ])
    .with({ kind: 'union' }, (union) => unionLinks(union, walk))
    .with({ kind: 'through' }, ({ step }) => walk(step))
    .with({ kind: 'validated' }, ({ kind, step }) => inside(step, ROOT, kind))
    .with({ kind: 'schema' }, ({ kind }) => [linkOf('function', kind)])
    .with({ kind: 'sequence' }, ({ parts }) =>
      parts.length ? parts.map(walk).reduce(chain) : [linkOf('copy')],
    )
    .with({ kind: 'merge' }, ({ parts }) =>
      parts.flatMap((part) => (getShape(part) ? walk(part) : [linkOf('obj', ...namesOf(part))])),
    )
    .exhaustive();
}

function unionLinks(
  { tag, targetTag, branches, fallback }: UnionShape,
  walk: (step: unknown) => Link[],
): Link[] {
  const target = targetTag === undefined ? undefined : keyPlace(targetTag);
  const isOwnField = (link: Link): boolean => !target || link.target?.[1]?.key !== targetTag;
  const cases = [...branches].map(([constant, step]): [string, Link[]] => [
    `${formatKey(tag)} = ${typeof constant === 'string' ? JSON.stringify(constant) : constant}`,
    walk(step).filter(isOwnField),
  ]);
  if (fallback)
    cases.push([`${formatKey(tag)} = anything else`, walk(fallback).filter(isOwnField)]);
  const mayLackTag = !!fallback || branches.has(undefined);
  const source = mayLackTag ? marked(keyPlace(tag), 1, { optional: true }) : keyPlace(tag);
  return [{ ...linkOf('tag'), target, sources: [source] }, ...either(cases)];
}
