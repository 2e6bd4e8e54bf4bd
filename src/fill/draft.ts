import type { Settings } from './decide/context.js';
import { planFile } from './decide/plan-file.js';
import type { SourceFile } from './model/definition.js';
import type { FilePlan, Filling, Refusals } from './model/filling.js';
import { applyInsertions, type Insertion } from './model/insertion.js';
import { printFile } from './print/print-file.js';

/** A file as it would be once it is filled. */
export interface Draft {
  readonly file: SourceFile;
  readonly refusals: Refusals;
  readonly settings: Settings;
  readonly plan: FilePlan;
  readonly insertions: readonly Insertion[];
  readonly text: string;
}

export function createDraft({
  file,
  refusals,
  settings,
}: Pick<Draft, 'file' | 'refusals' | 'settings'>): Draft {
  const plan = planFile(file, refusals, settings);
  const insertions = printFile(file, plan);
  return {
    file,
    refusals,
    settings,
    plan,
    insertions,
    text: applyInsertions(file.text, insertions),
  };
}

export function isChanged({ insertions }: Draft): boolean {
  return insertions.length > 0;
}

/** The definitions that get something. One that gets a nested converter gets a rule too. */
export function listFilledRoots({ plan }: Draft): Filling[] {
  const getsSomething = ({ rules, into }: Filling) =>
    rules.length > 0 || Object.keys(into).length > 0;
  return plan.fillings.filter((filling) => !filling.isNested && getsSomething(filling));
}
