import type { Callback, Plan } from '../core/plan.js';
import { type Program, ProgramBuilder } from './program.js';

/** Lays out a plan in the order in which its rules run. */
export function layOut(plan: Plan): Program {
  const builder = new ProgramBuilder(plan);
  builder.addRules('pre');
  if (plan.into) addSuppliedTarget(builder, plan.into, plan);
  else addPlainTarget(builder);
  builder.addRules('post');
  builder.addRequired({ alwaysThrows: true });
  builder.addRules('add');
  return builder.finish();
}

function addPlainTarget(builder: ProgramBuilder): void {
  builder.addFields();
  builder.addBuild();
  builder.addRules('obj');
  builder.addDefaults();
}

/** Defaults go into the draft where they can, so that each setter runs once, on the final value. */
function addSuppliedTarget(builder: ProgramBuilder, into: Callback, { defaults }: Plan): void {
  const hasObj = builder.hasRules('obj');
  builder.addInto('earlyInto', into);
  builder.addFields();
  if (hasObj || defaults) builder.addBuild();
  if (!hasObj) builder.addDefaults();
  builder.addInto('into', into);
  builder.addStores(hasObj ? [] : Object.keys(defaults ?? {}));
  builder.addRules('obj', 'storeObj');
  if (hasObj) builder.addDefaults('storeDefaults');
}
