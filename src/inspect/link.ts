import { type DataPath, joinPaths, markHop, ROOT, sharedDepth } from './data-path.js';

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

/** One rule, with its paths relative to the input and the output of the step that holds it. */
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
export function createLink(kind: RuleKind, ...via: string[]): Link {
  return { kind, target: ROOT, sources: [ROOT], via, when: [] };
}

/** Places the links of a step that reads at `source` and writes at `target`. */
export function nestLinks(
  links: readonly Link[],
  target: DataPath,
  source: DataPath,
  ...via: string[]
): Link[] {
  return links.map((link) => ({
    ...link,
    target: link.target && joinPaths(target, link.target),
    sources: link.sources.map((path) => joinPaths(source, path)),
    via: [...via, ...link.via],
  }));
}

/**
 * Joins branches of which one runs. A target is optional from the first hop that some other branch
 * does not set.
 */
export function joinBranches(
  branches: readonly (readonly [condition: string, links: readonly Link[]])[],
): Link[] {
  return branches.flatMap(([condition, links]) =>
    links.map((link) => {
      const { target = ROOT } = link;
      let commonDepth = target.length;
      for (const [, others] of branches) {
        commonDepth = Math.min(commonDepth, findDepthWritten(others, target));
      }
      return {
        ...link,
        target: link.target && markHop(link.target, commonDepth, { optional: true }),
        when: [condition, ...link.when],
      };
    }),
  );
}

/** How many hops of `target` some link writes through. The root always counts. */
function findDepthWritten(links: readonly Link[], target: DataPath): number {
  let depth = 1;
  for (const link of links) {
    if (link.target) depth = Math.max(depth, sharedDepth(target, link.target));
  }
  return depth;
}
