import { match, P } from 'ts-pattern';
import type { FieldRule, Plan, PlanRule } from '../core/plan.js';
import { getShape } from '../core/shape.js';
import { isPlainObject } from '../util/objects.js';
import { below, type DataPath, keyPlace, marked, ROOT, toDataPath } from './data-path.js';
import { either, type Link, linkOf, nested } from './link.js';

type Walk = (step: unknown) => Link[];

/** The name that the user gave a function, as a list of none or one. */
export function namesOf(fn: unknown): string[] {
  const name = `${(fn as { name?: unknown }).name ?? ''}`.replace(/^(bound )+/, '');
  return name ? [name] : [];
}

/** The links of a plan. `walk` gives those of a step inside it. */
export function planLinks(plan: Plan, walk: Walk): Link[] {
  const { rules, errorHandling, defaults = {}, requiredFields = [] } = plan;
  const links = ruleLinks(rules, walk).map((link) => {
    if (!link.target) return link;
    const required = requiredFields.includes(`${link.target[1]?.key}`);
    if (!required && errorHandling === 'throw') return link;
    return { ...link, target: marked(link.target, 1, { optional: !required }) };
  });
  return [...links, ...defaultLinks(defaults, ROOT, [])];
}

function ruleLinks(rules: readonly PlanRule[], walk: Walk): Link[] {
  return rules.flatMap((rule) =>
    match(rule)
      .returnType<Link[]>()
      .with({ kind: 'field' }, (field) => fieldLinks(field, walk))
      .with({ kind: 'obj' }, ({ fn }) =>
        getShape(fn) ? walk(fn) : [linkOf('obj', ...namesOf(fn))],
      )
      .with({ kind: P.union('pre', 'post', 'add') }, ({ kind, fn }) => [
        { ...linkOf(kind, ...namesOf(fn)), target: undefined },
      ])
      .with({ kind: 'when' }, ({ fn, rules: passed, otherwise }) => {
        const [test = 'test'] = namesOf(fn);
        return either([
          [test, ruleLinks(passed, walk)],
          [`not ${test}`, ruleLinks(otherwise, walk)],
        ]);
      })
      .with({ kind: 'ignore' }, ({ keys }) =>
        keys.map((key) => ({ ...linkOf('ignore'), target: undefined, sources: [keyPlace(key)] })),
      )
      .with({ kind: 'skip' }, ({ paths }) =>
        paths.map((path) => ({
          ...linkOf('ignore', 'skip'),
          target: toDataPath(path),
          sources: [],
        })),
      )
      .exhaustive(),
  );
}

function fieldLinks({ to, from, fn, several }: FieldRule, walk: Walk): Link[] {
  const target = toDataPath(to);
  if (several)
    return [{ ...linkOf('function', ...namesOf(fn)), target, sources: from.map(toDataPath) }];
  const [path = []] = from;
  if (fn) return nested(walk(fn), target, toDataPath(path));
  const mayLack = path.some((step) => step.optional);
  return nested(
    [linkOf('copy')],
    mayLack ? marked(target, to.length, { optional: true }) : target,
    toDataPath(path),
  );
}

function defaultLinks(value: unknown, target: DataPath, above: readonly unknown[]): Link[] {
  if (value === undefined) return [];
  const entries = isPlainObject(value) && !above.includes(value) ? Object.entries(value) : [];
  if (!entries.length && above.length) return [{ ...linkOf('default'), target, sources: [] }];
  return entries.flatMap(([key, inner]) =>
    defaultLinks(inner, below(target, keyPlace(key)), [...above, value]),
  );
}
