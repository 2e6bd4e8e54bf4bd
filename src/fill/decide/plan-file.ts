import type { Definition, SourceFile } from '../model/definition.js';
import type { FilePlan, Filling, Refusals } from '../model/filling.js';
import { arrange, listUsed } from './arrange.js';
import type { Context, Dates } from './context.js';
import { decideRules } from './decide-rules.js';
import { ExistingConverters } from './existing-converters.js';
import { TooLarge } from './limits.js';
import { NestedConverters } from './nested-converters.js';
import { explainRefusal } from './refusals.js';
import { createSameType } from './same-type.js';

export function planFile(file: SourceFile, refusals: Refusals, dates: Dates): FilePlan {
  const isSame = createSameType();
  const existing = new ExistingConverters(isSame);
  const nested = new NestedConverters(file, refusals, isSame);
  const context = { existing, nested, refusals, dates };
  return arrange(file.definitions.map((definition) => planDefinition(definition, context)));
}

function planDefinition(definition: Definition, context: Context): Filling {
  const root = startFilling(definition);
  const refusal = context.refusals.get(root.id);
  if (refusal !== undefined)
    return leaveAlone(definition, explainRefusal('its new rules', refusal));

  const nested = context.nested.fillings;
  const first = nested.length;
  try {
    decideRules(root, context);
    // The list grows meanwhile. Going level by level gives each type its shortest path.
    for (let next = first; next < nested.length; next++)
      decideRules(nested[next] as Filling, context);
  } catch (error) {
    if (!(error instanceof TooLarge)) throw error;
    nested.length = first;
    return leaveAlone(definition, error.message);
  }
  spreadAsync(nested.slice(first));
  return root;
}

function startFilling(definition: Definition): Filling {
  const { start, name, from, to, isAsync } = definition;
  const id = `definition ${start}`;
  return {
    id,
    definition,
    isNested: false,
    name,
    from,
    to,
    isAsync,
    rules: [],
    into: {},
    gaps: [],
  };
}

function leaveAlone(definition: Definition, reason: string): Filling {
  return { ...startFilling(definition), gaps: [{ reason: `left alone, as ${reason}` }] };
}

/** A nested converter is async only if it uses one that is. */
function spreadAsync(nested: readonly Filling[]): void {
  const mustWait = (filling: Filling): boolean =>
    !filling.isAsync && listUsed(filling).some(({ isAsync }) => isAsync);
  for (let next = nested.find(mustWait); next; next = nested.find(mustWait)) next.isAsync = true;
}
