import type { Definition, SourceFile } from '../model/definition.js';
import type { FilePlan, Filling, Refusals } from '../model/filling.js';
import { arrange, listUsed } from './arrange.js';
import type { Context, Settings } from './context.js';
import { decideRules } from './decide-rules.js';
import { ExistingConverters } from './existing-converters.js';
import { TooLarge } from './limits.js';
import { NestedConverters } from './nested-converters.js';
import { explainRefusal } from './refusals.js';

export function planFile(file: SourceFile, refusals: Refusals, settings: Settings): FilePlan {
  const existing = new ExistingConverters(file.definitions);
  const nested = new NestedConverters(file, refusals);
  const context = { existing, nested, refusals, ...settings };
  // One whose nested converter did not compile goes last. It can then use that of a later
  // definition, which a second run would otherwise find.
  const inTurn = [
    ...file.definitions.filter((definition) => !nested.hasRefused(definition)),
    ...file.definitions.filter((definition) => nested.hasRefused(definition)),
  ];
  return arrange(inTurn.map((definition) => planDefinition(definition, context)));
}

function planDefinition(definition: Definition, context: Context): Filling {
  const root = startFilling(definition);
  const refusal = context.refusals.get(root.id);
  if (refusal !== undefined) {
    return addNothing(definition, explainRefusal('its new rules', refusal));
  }
  try {
    decideWithNested(root, context);
    return root;
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    context.nested.discardOwn(definition);
    return addNothing(definition, error.message);
  }
}

/**
 * Deciding a step may start a nested converter. Going level by level gives each type its shortest
 * path.
 */
function decideWithNested(root: Filling, context: Context): void {
  const listNested = () => context.nested.listOwn(root.definition);
  let level = [root];
  while (level.length > 0) {
    const countBefore = listNested().length;
    for (const filling of level) decideRules(filling, context);
    level = listNested().slice(countBefore);
  }
  inherit(listNested(), 'isAsync');
  if (root.needsContext) inherit(listNested(), 'needsContext');
}

/** A nested converter is async, or takes the context, only if it uses one that does. */
function inherit(nested: readonly Filling[], trait: 'isAsync' | 'needsContext'): void {
  const lacksIt = (filling: Filling): boolean =>
    !filling[trait] && listUsed(filling).some((used) => used[trait]);
  for (let next = nested.find(lacksIt); next; next = nested.find(lacksIt)) next[trait] = true;
}

function startFilling(definition: Definition): Filling {
  const { start, name, from, to, isAsync, site } = definition;
  return {
    id: `definition at ${start}`,
    definition,
    isNested: false,
    name,
    from,
    to,
    isAsync,
    needsContext: site.context !== undefined,
    rules: [],
    into: {},
    gaps: [],
  };
}

function addNothing(definition: Definition, reason: string): Filling {
  return { ...startFilling(definition), gaps: [{ reason: `left alone, as ${reason}` }] };
}
