import { match, P } from 'ts-pattern';
import type { FieldRule, Plan, PlanRule } from '../core/plan.js';
import { getShape } from '../core/shape.js';
import { isPlainObject } from '../util/objects.js';
import { type DataPath, joinPaths, keyPath, markHop, ROOT, toDataPath } from './data-path.js';
import { createLink, joinBranches, type Link, nestLinks } from './link.js';

type Walk = (step: unknown) => Link[];

/** The name that the user gave a function, as a list of none or one. */
export function listName(fn: unknown): string[] {
  const name = `${(fn as { name?: unknown }).name ?? ''}`.replace(/^(bound )+/, '');
  return name ? [name] : [];
}

/** The links of a plan. `walk` gives those of a step inside it. */
export function listPlanLinks(plan: Plan, walk: Walk): Link[] {
  const { rules, errorHandling, defaults = {}, requiredFields = [] } = plan;
  const links = listRuleLinks(rules, walk).map((link) => {
    if (!link.target) return link;
    const required = requiredFields.includes(`${link.target[1]?.key}`);
    if (!required && errorHandling === 'throw') return link;
    return { ...link, target: markHop(link.target, 1, { optional: !required }) };
  });
  return [...links, ...listDefaultLinks(defaults, ROOT, [])];
}

function listRuleLinks(rules: readonly PlanRule[], walk: Walk): Link[] {
  return rules.flatMap((rule) =>
    match(rule)
      .returnType<Link[]>()
      .with({ kind: 'field' }, (field) => listFieldLinks(field, walk))
      .with({ kind: 'obj' }, ({ fn }) =>
        getShape(fn) ? walk(fn) : [createLink('obj', ...listName(fn))],
      )
      .with({ kind: P.union('pre', 'post', 'add') }, ({ kind, fn }) => [
        { ...createLink(kind, ...listName(fn)), target: undefined },
      ])
      .with({ kind: 'when' }, ({ fn, rules: passed, otherwise }) => {
        const [test = 'test'] = listName(fn);
        return joinBranches([
          [test, listRuleLinks(passed, walk)],
          [`not ${test}`, listRuleLinks(otherwise, walk)],
        ]);
      })
      .with({ kind: 'ignore' }, ({ keys }) =>
        keys.map((key) => ({
          ...createLink('ignore'),
          target: undefined,
          sources: [keyPath(key)],
        })),
      )
      .with({ kind: 'skip' }, ({ paths }) =>
        paths.map((path) => ({
          ...createLink('ignore', 'skip'),
          target: toDataPath(path),
          sources: [],
        })),
      )
      .exhaustive(),
  );
}

function listFieldLinks({ to, from, fn, several }: FieldRule, walk: Walk): Link[] {
  const target = toDataPath(to);
  if (several) {
    return [{ ...createLink('function', ...listName(fn)), target, sources: from.map(toDataPath) }];
  }
  const [path = []] = from;
  if (fn) return nestLinks(walk(fn), target, toDataPath(path));
  const mayBeAbsent = path.some((segment) => segment.optional);
  const copyTarget = mayBeAbsent ? markHop(target, to.length, { optional: true }) : target;
  return nestLinks([createLink('copy')], copyTarget, toDataPath(path));
}

function listDefaultLinks(value: unknown, target: DataPath, ancestors: readonly unknown[]): Link[] {
  if (value === undefined) return [];
  const canDescend = isPlainObject(value) && !ancestors.includes(value);
  const entries = canDescend ? Object.entries(value) : [];
  const isLeaf = entries.length === 0 && ancestors.length > 0;
  if (isLeaf) return [{ ...createLink('default'), target, sources: [] }];
  return entries.flatMap(([key, inner]) =>
    listDefaultLinks(inner, joinPaths(target, keyPath(key)), [...ancestors, value]),
  );
}
