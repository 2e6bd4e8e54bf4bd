import { match, P } from 'ts-pattern';
import { unchanged } from '../converter/helpers/unchanged.js';
import { definitionError } from '../core/issues.js';
import { getShape, type Shape, type UnionShape } from '../core/shape.js';
import { chainLinks } from './chain-links.js';
import { type DataPath, formatKey, keyPath, markHop, ROOT } from './data-path.js';
import { createLink, joinBranches, type Link, nestLinks } from './link.js';
import { listName, listPlanLinks } from './plan-links.js';

const MAX_NESTING = 200;
const MAX_STEPS = 100_000;

const OPTIONAL = /* @__PURE__ */ markHop(ROOT, 0, { optional: true });
const NULLABLE = /* @__PURE__ */ markHop(ROOT, 0, { nullable: true });
const OPTIONAL_OR_NULL = /* @__PURE__ */ markHop(ROOT, 0, { optional: true, nullable: true });

/** Walks a step and all the steps inside it, and gives a link for each rule. It calls no rule. */
export function listLinks(root: unknown): Link[] {
  const ancestors = new Set<Shape>();
  let stepCount = 0;
  const walk = (step: unknown): Link[] => {
    stepCount++;
    if (stepCount > MAX_STEPS) throw definitionError(`cannot explain more than ${MAX_STEPS} steps`);
    const shape = getShape(step);
    if (!shape) return [createLink('function', ...listName(step))];
    if (ancestors.has(shape)) {
      const via = shape.kind === 'converter' ? listName(shape.plan) : [];
      return [createLink('recursion', ...via)];
    }
    if (ancestors.size === MAX_NESTING) {
      throw definitionError(
        `cannot explain steps nested more than ${MAX_NESTING} deep: ` +
          'does a lazy make a new converter each time?',
      );
    }
    ancestors.add(shape);
    const links = listShapeLinks(shape, walk);
    ancestors.delete(shape);
    return links;
  };
  return walk(root);
}

function listShapeLinks(shape: Shape, walk: (step: unknown) => Link[]): Link[] {
  const nestAt = (step: unknown, path: DataPath, ...via: string[]): Link[] =>
    nestLinks(walk(step), path, path, ...via);
  return match(shape)
    .returnType<Link[]>()
    .with({ kind: 'converter' }, ({ plan }) => listPlanLinks(plan, walk))
    .with({ kind: P.union('each', 'record') }, ({ kind, step }) =>
      nestAt(step, [...ROOT, { kind }], kind),
    )
    .with({ kind: P.union('optional', 'nullable') }, ({ kind, step }) =>
      nestAt(step, markHop(ROOT, 0, { [kind]: true }), kind),
    )
    .with({ kind: 'nullAsUndefined' }, ({ kind, step, nullIn }) => {
      const links = step === unchanged ? [createLink('copy')] : walk(step);
      return nullIn === 'source'
        ? nestLinks(links, OPTIONAL, OPTIONAL_OR_NULL, kind)
        : nestLinks(links, NULLABLE, OPTIONAL, kind);
    })
    .with({ kind: 'orElse' }, ({ kind }) => [
      { ...createLink('copy', kind), sources: [OPTIONAL_OR_NULL] },
    ])
    .with({ kind: 'lazy' }, ({ resolve }) => walk(resolve()))
    .with({ kind: 'withDefault' }, ({ kind }) => [
      { ...createLink('copy', kind), sources: [OPTIONAL] },
    ])
    .with({ kind: 'check' }, ({ message }) => [
      createLink('copy', `check(${JSON.stringify(message)})`),
    ])
    .with({ kind: 'enum' }, ({ fallback }) => [
      fallback === undefined ? createLink('enum') : createLink('enum', 'fallback'),
    ])
    .with({ kind: 'union' }, (union) => listUnionLinks(union, walk))
    .with({ kind: 'through' }, ({ step }) => walk(step))
    .with({ kind: P.union('validated', 'withContext') }, ({ kind, step }) =>
      nestAt(step, ROOT, kind),
    )
    .with({ kind: 'schema' }, ({ kind }) => [createLink('function', kind)])
    .with({ kind: 'sequence' }, ({ parts }) =>
      parts.length ? parts.map(walk).reduce(chainLinks) : [createLink('copy')],
    )
    .with({ kind: 'merge' }, ({ parts }) =>
      parts.flatMap((part) =>
        getShape(part) ? walk(part) : [createLink('obj', ...listName(part))],
      ),
    )
    .exhaustive();
}

function listUnionLinks(
  { tag, targetTag, branches, fallback }: UnionShape,
  walk: (step: unknown) => Link[],
): Link[] {
  const target = targetTag === undefined ? undefined : keyPath(targetTag);
  const isOwnField = (link: Link): boolean => !target || link.target?.[1]?.key !== targetTag;
  const cases = [...branches].map(([constant, step]): [string, Link[]] => {
    const tagValue = typeof constant === 'string' ? JSON.stringify(constant) : constant;
    return [`${formatKey(tag)} = ${tagValue}`, walk(step).filter(isOwnField)];
  });
  if (fallback) {
    cases.push([`${formatKey(tag)} = anything else`, walk(fallback).filter(isOwnField)]);
  }
  const mayLackTag = Boolean(fallback) || branches.has(undefined);
  const source = mayLackTag ? markHop(keyPath(tag), 1, { optional: true }) : keyPath(tag);
  return [{ ...createLink('tag'), target, sources: [source] }, ...joinBranches(cases)];
}
