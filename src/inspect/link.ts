import { below, type DataPath, ROOT, sharedDepth } from './data-path.js';

/** What a rule does. */
export type RuleKind =
  | 'copy'
  | 'function'
  | 'enum'
  | 'tag'
  | 'default'
  | 'recursion'
  | 'obj'
  | 'add'
  | 'pre'
  | 'post'
  | 'ignore';

/** One rule, with its places relative to the input and the output of the step that holds it. */
export interface Link {
  readonly kind: RuleKind;
  /** Absent for a rule that sets no field. */
  readonly target?: DataPath | undefined;
  readonly sources: readonly DataPath[];
  /** The helpers and named functions that the value goes through, outermost first. */
  readonly via: readonly string[];
  /** The conditions under which the rule runs. */
  readonly when: readonly string[];
}

/** The link of a step that makes its whole output from its whole input. */
export function linkOf(kind: RuleKind, ...via: string[]): Link {
  return { kind, target: ROOT, sources: [ROOT], via, when: [] };
}

/** Places the links of a step that reads at `source` and writes at `target`. */
export function nested(
  links: readonly Link[],
  target: DataPath,
  source: DataPath,
  ...via: string[]
): Link[] {
  return links.map((link) => ({
    ...link,
    target: link.target && below(target, link.target),
    sources: link.sources.map((place) => below(source, place)),
    via: [...via, ...link.via],
  }));
}

/** Joins branches of which one runs. A target is optional from the first hop that some other branch does not set. */
export function either(
  branches: readonly (readonly [condition: string, links: readonly Link[]])[],
): Link[] {
  const depthIn = (links: readonly Link[], target: DataPath): number =>
    links.reduce(
      (most, link) => Math.max(most, link.target ? sharedDepth(target, link.target) : 1),
      1,
    );
  return branches.flatMap(([condition, links]) =>
    links.map((link) => {
      const { target = ROOT } = link;
      const common = branches.reduce(
        (least, [, others]) => Math.min(least, depthIn(others, target)),
        target.length,
      );
      return {
        ...link,
        target: link.target?.map((hop, depth) =>
          depth === common ? { ...hop, optional: true } : hop,
        ),
        when: [condition, ...link.when],
      };
    }),
  );
}
