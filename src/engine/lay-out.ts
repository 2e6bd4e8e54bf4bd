import type { Callback, Plan } from '../core/plan.js';
import { type Phase, type Program, ProgramBuilder } from './program.js';

/** What each kind of rule adds to a program, in the order in which the kinds run. */
const PHASES: Record<Phase, (builder: ProgramBuilder, plan: Plan) => void> = {
  pre(builder) {
    builder.addRules('pre');
  },
  field(builder, plan) {
    if (plan.into) {
      addFieldsForInto(builder, plan.into, plan);
    } else {
      builder.addFields();
      builder.addBuild();
    }
  },
  obj(builder, { into, mergeStrategy }) {
    if (builder.hasRules('obj') && !mergeStrategy) builder.addClaims();
    if (!into) {
      builder.addRules('obj');
      builder.addDefaults();
    } else if (builder.hasRules('obj')) {
      builder.addRules('obj', 'storeObj');
      builder.addDefaults('storeDefault');
    }
  },
  post(builder) {
    builder.addRules('post');
    builder.addRequired({ alwaysThrows: true });
  },
  add(builder) {
    builder.addRules('add');
  },
};

/** Lays out a plan in the order in which its rules run. */
export function layOut(plan: Plan): Program {
  const builder = new ProgramBuilder(plan);
  for (const addPhase of Object.values(PHASES)) addPhase(builder, plan);
  return builder.finish();
}

/** Defaults go into the draft where they can, so that each setter runs once, on the final value. */
function addFieldsForInto(builder: ProgramBuilder, into: Callback, { defaults }: Plan): void {
  const hasObj = builder.hasRules('obj');
  builder.addInto('earlyInto', into);
  builder.addFields();
  const earlyKeys = builder.listEarlyKeys();
  if (hasObj || defaults || earlyKeys.length > 0) builder.addBuild();
  if (!hasObj) builder.addDefaults();
  builder.addInto('into', into);
  builder.addEarlyRequired(earlyKeys);
  builder.addStores(hasObj ? [] : Object.keys(defaults ?? {}));
}
